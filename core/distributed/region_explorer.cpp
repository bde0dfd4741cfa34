#include "core/distributed/region_explorer.h"

#include "core/distributed/partition.h"
#include "core/explore/exploration_limits.h"
#include "core/explore/state_numberer.h"
#include "core/support/enclosure.h"

#include <cstring>

namespace tangible {
namespace {

/// A round should fill each message with about this many words, within the bounds below for all messages together.
constexpr std::size_t wordsPerMessage = 8192;
constexpr std::size_t leastWordsPerRound = 32'768;
constexpr std::size_t mostWordsPerRound = std::size_t{1} << 20U;

class RegionExplorer {
public:
    RegionExplorer(const SuccessorRule& rule, const std::vector<std::uint32_t>& coefficients, EdgeLog* log,
                   Ranks& ranks, const Job& job)
        : m_rule(rule), m_coefficients(coefficients), m_log(log), m_ranks(ranks), m_job(job),
          m_limits(rule, job, ranks.count(), ranks.leads()), m_region{StateStore(rule.initialLayout())},
          m_numberer(m_region.states, m_team), m_partition(m_region.states.layout(), ranks.count(), coefficients),
          m_outbox(ranks.count()), m_inbox(ranks.count()) {}

    Result<Region> run() {
        start();
        while (!m_finished)
            round();
        auto failure = m_ranks.firstFailure(m_failure);
        if (!failure)
            return std::move(m_region);
        return m_limits.explained(std::move(*failure));
    }

private:
    /// The head of a message. The packed successors follow and then, if edges are kept, a label for each.
    struct Notice {
        std::uint64_t successors = 0;
        std::uint64_t found = 0; ///< The sender's states so far.
        Overflow overflow{};
        bool overflowed = false;
        bool busy = false;
        bool failed = false;
    };
    static constexpr std::size_t noticeWords = sizeof(Notice) / sizeof(Word);

    StateStore& states() { return m_region.states; }
    [[nodiscard]] std::uint64_t bytes() const { return m_region.states.bytes() + (m_log ? m_log->bytes() : 0); }

    StateExpander& clearedExpander() {
        m_successors.clear();
        if (!m_expander)
            m_expander = m_rule.makeExpander(states().layout(), m_job);
        return *m_expander;
    }

    /// All ranks widen alike, so states can travel packed.
    void widen(Overflow overflow) {
        StateLayout wider = states().layout().widened(overflow);
        m_failure = m_job.overMemory(bytes() - states().bytes() + states().size() * wider.words() * sizeof(Word));
        if (m_failure)
            return;
        m_expander.reset();
        states().repack(std::move(wider));
        if (states().size() > 0)
            m_numberer.rebuild();
        m_partition = Partition(states().layout(), m_ranks.count(), m_coefficients);
        m_failure = m_job.interruption();
    }

    const StateIndex* number(const Word* packed, std::size_t count) {
        m_batch.states = packed;
        m_batch.count = count;
        m_numberer.number(std::span(&m_batch, 1));
        return m_batch.numbers.data();
    }

    /// Every rank finds all the initial states, and keeps its own.
    void start() {
        while (!m_failure && !clearedExpander().start(m_successors)) {
            m_failure = m_successors.failure;
            if (!m_failure)
                widen(*m_successors.overflow);
        }
        m_successors.weightError +=
            static_cast<double>(m_successors.steps.size() > 1 ? m_successors.steps.size() : 0) * unitRoundoff;
        if (m_log)
            m_log->noteErrorOf(m_successors);
        for (std::size_t i = 0; i < m_successors.steps.size() && !m_failure; ++i) {
            const Word* state = &m_successors.states[i * states().layout().words()];
            if (m_partition.ownerOf(state) != m_ranks.own())
                continue;
            const StateIndex index = *number(state, 1);
            if (index == m_region.initial.size())
                m_region.initial.push_back({index, 0});
            m_region.initial[index].probability += m_successors.steps[i].weight;
        }
        m_region.counts.initialStates = m_region.initial.size();
    }

    /// Expands the next run, or leaves no successors if that fails or needs a wider layout.
    Notice expand() {
        const std::size_t count = m_failure ? 0 : std::min(states().size() - m_expanded, m_runLength);
        Notice notice{.found = states().size(), .busy = count > 0};
        m_successors.clear();
        if (count > 0 && !clearedExpander().expand(states().state(m_expanded), count, m_successors)) {
            m_failure = m_successors.failure;
            notice.overflowed = m_successors.overflow.has_value();
            notice.overflow = m_successors.overflow.value_or(Overflow());
            m_successors.clear();
        }
        notice.failed = m_failure.has_value();
        const std::size_t steps = m_successors.steps.size();
        if (m_log) {
            m_labels.resize(steps);
            m_log->label(m_successors, states(), static_cast<StateIndex>(m_expanded), m_labels.data());
        }
        m_region.counts.count(m_successors);
        if (!m_successors.sources.empty()) {
            m_expanded += count;
            const std::size_t budget =
                std::clamp(wordsPerMessage * m_ranks.count(), leastWordsPerRound, mostWordsPerRound);
            m_runLength =
                std::clamp<std::size_t>(budget / ((steps / count + 1) * states().layout().words()), 1, 2 * m_runLength);
        }
        return notice;
    }

    /// Sorts the successors into one message for each owner.
    void pack(Notice notice) {
        const std::size_t words = states().layout().words();
        const std::size_t steps = m_successors.steps.size();
        m_owners.resize(steps);
        std::vector<std::size_t> counts(m_ranks.count());
        m_partition.assign(m_successors.states.data(), std::span(m_owners.data(), steps), counts);
        std::vector<Word*> next(m_ranks.count());
        for (unsigned rank = 0; rank < m_ranks.count(); ++rank) {
            notice.successors = counts[rank];
            m_outbox[rank].resize(noticeWords + counts[rank] * (words + (m_log ? 1 : 0)));
            std::memcpy(m_outbox[rank].data(), &notice, sizeof notice);
            next[rank] = m_outbox[rank].data() + noticeWords;
        }
        const Word* successor = m_successors.states.data();
        if (words == 1)
            for (const unsigned owner : m_owners)
                *next[owner]++ = *successor++;
        else
            for (const unsigned owner : m_owners)
                next[owner] = std::copy_n(std::exchange(successor, successor + words), words, next[owner]);
        for (std::size_t step = 0; step < steps && m_log; ++step)
            *next[m_owners[step]]++ = m_labels[step];
    }

    /// Returns what each rank said. The successors from each are then in `m_inbox`.
    std::vector<Notice> trade(const Notice& own) {
        pack(own);
        m_ranks.tradeBytes([&](unsigned r) { return std::as_bytes(std::span(m_outbox[r].data(), m_outbox[r].size())); },
                           [&](unsigned r, std::size_t length) {
                               m_inbox[r].resize(length / sizeof(Word));
                               return std::as_writable_bytes(std::span(m_inbox[r].data(), m_inbox[r].size()));
                           });
        m_inbox[m_ranks.own()].swap(m_outbox[m_ranks.own()]);
        std::vector<Notice> heard(m_ranks.count());
        for (unsigned rank = 0; rank < m_ranks.count(); ++rank)
            std::memcpy(static_cast<void*>(&heard[rank]), m_inbox[rank].data(), sizeof(Notice));
        return heard;
    }

    void take(unsigned sender, const Word* successors, const EdgeLog::Label* labels, std::size_t count) {
        if (count == 0 || m_failure)
            return;
        m_failure = m_job.overMemory(bytes() + m_numberer.bytesFor(count));
        if (m_failure)
            return;
        const StateIndex* targets = number(successors, count);
        if (m_log)
            m_log->receive(sender, labels, targets, count);
        m_region.localSteps += sender == m_ranks.own() ? count : 0;
    }

    void round() {
        ++m_region.rounds;
        const bool isAlone = m_ranks.count() == 1;
        const Notice own = expand();
        const std::vector<Notice> heard = isAlone ? std::vector{own} : trade(own);
        m_finished = std::ranges::any_of(heard, &Notice::failed) || std::ranges::none_of(heard, &Notice::busy);
        if (isAlone)
            take(0, m_successors.states.data(), m_labels.data(), m_successors.steps.size());
        for (unsigned rank = 0; rank < m_ranks.count() && !isAlone && !m_finished; ++rank) {
            const Word* successors = m_inbox[rank].data() + noticeWords;
            const std::size_t count = heard[rank].successors;
            take(rank, successors, successors + count * states().layout().words(), count);
        }
        const auto cramped = std::ranges::find_if(heard, &Notice::overflowed);
        if (cramped != heard.end() && !m_failure && !m_finished)
            widen(cramped->overflow);
        std::uint64_t found = 0;
        for (const Notice& notice : heard)
            found += notice.found;
        if (!m_failure && std::ranges::none_of(heard, &Notice::failed))
            m_failure = review(found);
    }

    std::optional<Diagnostic> review(std::uint64_t found) {
        if (states().size() > StateNumberer::capacity)
            return Diagnostic{Status::LimitReached, msg("One rank has more than %1 states, the most that it can "
                                                        "number. Use more ranks or a smaller model.",
                                                        StateNumberer::capacity)};
        return m_limits.review(found);
    }

    const SuccessorRule& m_rule;
    const std::vector<std::uint32_t>& m_coefficients;
    EdgeLog* m_log;
    Ranks& m_ranks;
    const Job& m_job;
    ExplorationLimits m_limits;
    ThreadTeam m_team{1};
    Region m_region;
    StateNumberer m_numberer;
    Partition m_partition;
    std::vector<PodArray<Word>> m_outbox;
    std::vector<PodArray<Word>> m_inbox;
    std::unique_ptr<StateExpander> m_expander;
    Successors m_successors;
    PodArray<unsigned> m_owners;
    PodArray<EdgeLog::Label> m_labels;
    StateNumberer::Batch m_batch;
    std::optional<Diagnostic> m_failure; ///< This rank's, which the others hear of in the next round.
    bool m_finished = false;
    std::size_t m_expanded = 0;
    std::size_t m_runLength = 16;
};

} // namespace

Result<Region> exploreRegion(const SuccessorRule& rule, const std::vector<std::uint32_t>& coefficients, EdgeLog* log,
                             Ranks& ranks, const Job& job) {
    return RegionExplorer(rule, coefficients, log, ranks, job).run();
}

} // namespace tangible
