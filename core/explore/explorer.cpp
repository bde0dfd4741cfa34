#include "core/explore/explorer.h"

#include "core/explore/exploration_limits.h"
#include "core/explore/state_numberer.h"

namespace tangible {
namespace {

/// A run should yield about this many words of successors: enough to repay a thread, few enough to stay in cache.
constexpr std::size_t wordsPerRun = 32'768;
constexpr std::size_t leastStatesPerRun = 128;

class Explorer {
public:
    Explorer(const SuccessorRule& rule, ExplorationSink& sink, const Job& job)
        : m_rule(rule), m_sink(sink), m_job(job), m_limits(rule, job),
          m_team(job.limits().threads), m_result{StateStore(rule.initialLayout())}, m_numberer(m_result.states, m_team),
          m_lanes(m_team.size()), m_batches(m_team.size()) {}

    Result<Exploration> run() {
        std::optional<Diagnostic> failure = start();
        while (!failure && m_expanded < states().size())
            failure = expandRound();
        if (!failure)
            return std::move(m_result);
        return m_limits.explained(std::move(*failure));
    }

private:
    struct alignas(64) Lane {
        std::unique_ptr<StateExpander> expander;
        Successors successors;
        ExploredRun run;
    };

    StateStore& states() { return m_result.states; }

    StateExpander& clearedExpander(Lane& lane) {
        lane.successors.clear();
        if (!lane.expander)
            lane.expander = m_rule.makeExpander(states().layout(), m_job);
        return *lane.expander;
    }

    std::optional<Diagnostic> widen(Overflow overflow) {
        StateLayout wider = states().layout().widened(overflow);
        if (auto limit = m_job.overMemory(states().size() * wider.words() * sizeof(Word) + m_sink.bytes()))
            return limit;
        for (Lane& lane : m_lanes)
            lane.expander.reset();
        states().repack(std::move(wider));
        if (states().size() > 0)
            m_numberer.rebuild();
        return m_job.interruption();
    }

    std::optional<Diagnostic> start() {
        Successors& initial = m_lanes[0].successors;
        while (!clearedExpander(m_lanes[0]).start(initial))
            if (auto failure = initial.failure ? initial.failure : widen(*initial.overflow))
                return failure;
        m_batches[0].states = initial.states.data();
        m_batches[0].count = initial.steps.size();
        m_numberer.number(std::span(m_batches).first(1));
        for (StateIndex state = 0; state < states().size(); ++state)
            m_result.initial.push_back({state, 0});
        for (std::size_t i = 0; i < initial.steps.size(); ++i)
            m_result.initial[m_batches[0].numbers[i]].probability += initial.steps[i].weight;
        const auto merged = static_cast<double>(initial.steps.size() - states().size());
        m_result.initialError = initial.weightError + merged * std::numeric_limits<double>::epsilon();
        return m_job.overStates(states().size());
    }

    std::optional<Diagnostic> expandRound() {
        const std::size_t waiting = states().size() - m_expanded;
        const unsigned parts = m_team.partsFor(waiting, std::min(m_runLength, leastStatesPerRun));
        const std::size_t count = std::min(waiting, parts * m_runLength);
        m_team.run(parts, [&](unsigned part) {
            Lane& lane = m_lanes[part];
            const auto [begin, end] = partOf(count, part, parts);
            lane.run = {part, static_cast<StateIndex>(m_expanded + begin), &lane.successors};
            // The outcome is read from the successors below.
            static_cast<void>(
                clearedExpander(lane).expand(states().state(lane.run.first), end - begin, lane.successors));
        });

        std::size_t steps = 0;
        for (unsigned part = 0; part < parts; ++part) {
            const Successors& successors = m_lanes[part].successors;
            if (successors.failure || successors.overflow)
                return successors.failure ? successors.failure : widen(*successors.overflow);
            m_batches[part].states = successors.states.data();
            m_batches[part].count = successors.steps.size();
            steps += successors.steps.size();
        }
        for (unsigned part = 0; part < parts; ++part)
            m_sink.announce(m_lanes[part].run);
        if (auto limit = m_job.overMemory(states().bytes() + m_numberer.bytesFor(steps) + m_sink.bytes()))
            return limit;
        m_numberer.number(std::span(m_batches).first(parts), [this](unsigned part) {
            m_lanes[part].run.targets = m_batches[part].numbers.data();
            m_sink.take(m_lanes[part].run);
        });
        m_expanded += count;
        const std::size_t wordsPerState = (steps / count + 1) * states().layout().words();
        m_runLength = std::clamp<std::size_t>(wordsPerRun / wordsPerState, 1, 2 * m_runLength);
        return review();
    }

    std::optional<Diagnostic> review() {
        const std::size_t found = states().size();
        if (found > StateNumberer::capacity)
            return Diagnostic{Status::LimitReached,
                              msg("There are more than %1 states, the most that one machine can number. "
                                  "Use a smaller model.",
                                  StateNumberer::capacity)};
        return m_limits.review(found);
    }

    const SuccessorRule& m_rule;
    ExplorationSink& m_sink;
    const Job& m_job;
    ExplorationLimits m_limits;
    ThreadTeam m_team;
    Exploration m_result;
    StateNumberer m_numberer;
    std::vector<Lane> m_lanes;
    std::vector<StateNumberer::Batch> m_batches;
    std::size_t m_expanded = 0;
    std::size_t m_runLength = 16;
};

} // namespace

Result<Exploration> explore(const SuccessorRule& rule, ExplorationSink& sink, const Job& job) {
    return Explorer(rule, sink, job).run();
}

} // namespace tangible
