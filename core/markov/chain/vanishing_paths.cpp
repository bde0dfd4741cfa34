#include "core/markov/chain/vanishing_paths.h"

#include "core/markov/stationary/stationary.h"
#include "core/support/components.h"

#include <cmath>
#include <set>

namespace tangible {

VanishingPaths::VanishingPaths(const CompiledNet& net, const SuccessorRule& rule, StateExpander& expander,
                               const StateLayout& layout, const Job& job)
    : m_net(net), m_rule(rule), m_expander(expander), m_layout(layout), m_job(job), m_words(layout.words()),
      m_slots(256, 0), m_counts(2 * net.transitions.size()) {}

bool VanishingPaths::follow(const Word* state, const Step& step, Successors& out) {
    if (!discover(state)) {
        out.overflow = m_graph.overflow;
        out.failure = m_graph.failure;
        return false;
    }
    if (!visitInOrder())
        if (auto failure = visitWithLoops())
            return out.fail(std::move(*failure));
    report(step, out);
    return true;
}

std::uint64_t& VanishingPaths::slotFor(const Word* state) {
    for (std::size_t at = hashState(state, m_words);; ++at) {
        std::uint64_t& slot = m_slots[at & (m_slots.size() - 1)];
        if (slot < m_epoch || sameState(stateOf(slot - m_epoch), state, m_words))
            return slot;
    }
}

std::uint32_t VanishingPaths::nodeFor(const Word* state, bool mayVanish) {
    if (2 * m_nodes.size() > m_slots.size()) {
        m_slots = PodArray<std::uint64_t>(4 * m_slots.size(), 0);
        for (std::size_t node = 0; node < m_nodes.size(); ++node)
            slotFor(stateOf(node)) = m_epoch + node;
    }
    std::uint64_t& slot = slotFor(state);
    if (slot < m_epoch) {
        slot = m_epoch + m_nodes.size();
        m_nodes.add({.mayVanish = mayVanish});
        m_states.append(state, m_words);
    }
    return static_cast<std::uint32_t>(slot - m_epoch);
}

bool VanishingPaths::discover(const Word* state) {
    m_epoch += m_nodes.size() + 1;
    m_nodes.clear();
    m_states.clear();
    m_targets.clear();
    m_graph.clear();
    nodeFor(state, true);
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        if (!m_nodes[node].mayVanish)
            m_graph.endSource(false);
        else if (!m_expander.expandIfVanishing(stateOf(node), m_graph))
            return false;
        if (!m_graph.sources.back().vanishing) { // What a tangible state does is the explorer's business.
            m_graph.sources.resize(node);
            m_graph.steps.resize(firstStep(node));
            m_graph.states.resize(firstStep(node) * m_words);
            m_graph.tallies.resize(firstTally(node));
            m_graph.endSource(false);
        }
        for (std::size_t step = m_targets.size(); step < m_graph.steps.size(); ++step) {
            m_targets.add(nodeFor(&m_graph.states[step * m_words], m_graph.steps[step].mayVanish));
            ++m_nodes[m_targets.back()].waitingFor;
        }
        if (node % 1024 == 1023)
            if (auto limit = checkGrowth())
                return m_graph.fail(std::move(*limit));
    }
    return true;
}

std::optional<Diagnostic> VanishingPaths::checkGrowth() {
    if (m_nodes.size() >= m_nextProof) {
        m_nextProof = 8 * m_nodes.size();
        if (auto proof = m_rule.proveUnbounded(1000 + m_nodes.size() / 200))
            return proof;
    }
    const std::uint64_t bytes = m_nodes.bytes() + m_states.bytes() + 4 * m_slots.bytes() + m_graph.sources.bytes() +
                                m_graph.steps.bytes() + m_graph.states.bytes() + m_graph.tallies.bytes() +
                                m_targets.bytes();
    // Steps are counted in 32 bits, so beyond that no amount of memory would do.
    if (auto limit = m_job.overMemory(m_graph.steps.size() > INT32_MAX ? UINT64_MAX : bytes * m_job.limits().threads))
        return limit;
    if (auto limit = m_job.overStates(m_nodes.size()))
        return limit;
    return m_job.interruption();
}

/// Passes the visits on in topological order. False if there is none.
bool VanishingPaths::visitInOrder() {
    if (m_nodes[0].waitingFor != 0)
        return false;
    m_nodes[0].visits = 1;
    m_ready.resize(m_nodes.size());
    m_ready[0] = 0;
    std::size_t ready = 1;
    for (std::size_t next = 0; next < ready; ++next) {
        const std::uint32_t node = m_ready[next];
        const std::size_t begin = firstStep(node);
        const std::size_t end = m_graph.sources[node].stepsEnd;
        const bool isCertain = end == begin + 1 && m_graph.steps[begin].weight == 1;
        const double error = m_nodes[node].error + (isCertain ? 0 : m_graph.weightError + unitRoundoff);
        for (std::size_t step = begin; step < end; ++step) {
            Node& target = m_nodes[m_targets[step]];
            target.error = std::max(target.error, error) + (target.visits == 0 ? 0 : unitRoundoff);
            target.visits += m_nodes[node].visits * m_graph.steps[step].weight;
            if (--target.waitingFor == 0)
                m_ready[ready++] = m_targets[step];
        }
    }
    return ready == m_nodes.size();
}

// Let each visit last one unit of time, and let every tangible state lead back to the first state. The shares of time
// in that chain are proportional to the visits, and its solvers find them without subtracting.
std::optional<Diagnostic> VanishingPaths::visitWithLoops() {
    if (auto trap = findTimelessTrap())
        return trap;
    std::vector<ChainEdge> edges;
    for (StateIndex node = 0; node < m_nodes.size(); ++node) {
        for (std::size_t step = firstStep(node); step < m_graph.sources[node].stepsEnd; ++step)
            edges.push_back({node, m_targets[step], m_graph.steps[step].weight});
        if (!m_graph.sources[node].vanishing)
            edges.push_back({node, 0, 1});
    }
    const auto shares =
        solveIrreducible(chainOf(m_nodes.size(), std::move(edges)),
                         {.tolerance = 1e-12, .rateError = m_graph.weightError}, m_job.share(m_job.limits().threads));
    if (!shares)
        return shares.error();
    double rounds = 0;
    for (std::size_t node = 0; node < m_nodes.size(); ++node)
        rounds += m_graph.sources[node].vanishing ? 0 : shares->probability[node];
    if (rounds < 1e-200)
        return Diagnostic{Status::NotConverged,
                          msg("A loop of immediate firings is left too rarely for its visits to be counted. "
                              "Bring its weights closer together.")};
    const double error =
        afterDivision(shares->method.bound, rounds).relative + afterRoundings(static_cast<double>(m_nodes.size()));
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        m_nodes[node].visits = shares->probability[node] / rounds;
        m_nodes[node].error = error;
    }
    return std::nullopt;
}

std::optional<Diagnostic> VanishingPaths::findTimelessTrap() const {
    const Components components = findComponents(
        m_nodes.size(), [this](std::size_t node) { return firstStep(node); },
        [this](std::size_t step) { return m_targets[step]; });
    std::vector<bool> hasWayOut(components.count);
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        bool leaves = !m_graph.sources[node].vanishing;
        for (std::size_t step = firstStep(node); step < firstStep(node + 1); ++step)
            leaves = leaves || components.of[m_targets[step]] != components.of[node];
        if (leaves)
            hasWayOut[components.of[node]] = true;
    }
    const auto trapped =
        std::find_if(components.of.begin(), components.of.end(), [&](std::uint32_t c) { return !hasWayOut[c]; });
    if (trapped == components.of.end())
        return std::nullopt;

    std::set<TransitionIndex> firing;
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        if (components.of[node] != *trapped)
            continue;
        for (std::size_t step = firstStep(node); step < firstStep(node + 1); ++step)
            firing.insert(m_graph.steps[step].transition);
        for (std::size_t tally = firstTally(node); tally < firstTally(node + 1); ++tally)
            firing.insert(m_graph.tallies[tally].counter);
    }
    Diagnostic trap{.status = Status::NotApplicable};
    std::vector<Message> names;
    for (const TransitionIndex t : firing) {
        if (t < m_net.transitions.size()) {
            trap.elements.emplace_back(m_net.transitions[t].id);
            names.push_back(msg("'%1'", m_net.transitions[t].name));
        }
    }
    Marking marking(m_layout.size());
    m_layout.unpack(stateOf(static_cast<std::size_t>(trapped - components.of.begin())), marking.data());
    trap.message =
        msg("Time stops: from the marking (%1), %2 can only go on firing in no time. Make one of them timed, or "
            "give the loop a way out.",
            describeMarking(m_net, marking.data()), Message::join(names));
    return trap;
}

void VanishingPaths::report(const Step& step, Successors& out) {
    const auto count = [this](std::uint32_t counter, double amount) {
        if (m_counts[counter] == 0 && amount != 0)
            m_counted.add(counter);
        m_counts[counter] += amount;
    };
    double worst = 0;
    for (std::size_t node = 0; node < m_nodes.size(); ++node) {
        const double visits = m_nodes[node].visits;
        worst = std::max(worst, m_nodes[node].error);
        const Successors::Source& source = m_graph.sources[node];
        if (!source.vanishing) {
            // An edge must keep a positive rate, or the classes of the chain would change.
            out.steps.add({std::max(step.weight * visits, std::numeric_limits<double>::min()), step.transition,
                           step.isFiring, false});
            out.states.append(stateOf(node), m_words);
        }
        for (std::size_t i = firstStep(node); i < source.stepsEnd; ++i)
            if (m_graph.steps[i].isFiring)
                count(m_graph.steps[i].transition, visits * m_graph.steps[i].weight);
        for (std::size_t i = firstTally(node); i < source.talliesEnd; ++i)
            count(m_graph.tallies[i].counter, visits * m_graph.tallies[i].amount);
    }
    for (const std::uint32_t counter : m_counted)
        out.tallies.add(
            {static_cast<double>(step.weight * std::exchange(m_counts[counter], 0)), counter, step.transition});
    m_counted.clear();
    // On top of the error of `step`, which the caller adds.
    const double ofSums = static_cast<double>(m_graph.steps.size() * std::numeric_limits<long double>::epsilon());
    if (m_nodes.size() > 1)
        out.weightError = std::max(
            out.weightError,
            worst + ofSums + (m_graph.tallies.empty() ? 2 * unitRoundoff : m_graph.weightError + 4 * unitRoundoff));
}

} // namespace tangible
