#include "core/semantics/timed/immediate_rounds.h"

#include "core/semantics/timed/rounding_of_choices.h"

#include <deque>
#include <map>
#include <set>

namespace tangible {
namespace {

constexpr std::size_t mostTreePaths = 64;
constexpr std::size_t mostRoundMarkings = 1'000'000;

/// The markings that rounds pass through, as an absorbing Markov chain. Node 0 stands before the first marking.
class RoundGraph {
public:
    struct Node {
        const Marking* marking = nullptr;
        bool stops = false;
        std::map<std::size_t, double> next{};
        std::map<TransitionIndex, double> starts{}; ///< Expected on the way to the next node.
        std::set<std::size_t> previous{};
    };

    RoundGraph(const TimedNet& net, StartChooser& chooser, const Marking& first) : m_net(net), m_chooser(chooser) {
        m_nodes.emplace_back();
        link(0, nodeOf(first), 1);
        for (std::size_t node = 1; node < m_nodes.size(); ++node)
            expand(node);
        for (std::size_t node = 1; node < m_nodes.size(); ++node)
            if (!m_nodes[node].stops)
                eliminate(node);
    }

    [[nodiscard]] const Node& operator[](std::size_t node) const { return m_nodes[node]; }
    /// As for any GTH elimination, each rounding can count twice. Without a choice, all is exact.
    [[nodiscard]] double roundings() const {
        return m_ofChoices == 0 ? 0 : 2 * (m_ofChoices + 4 * static_cast<double>(m_work));
    }

private:
    std::size_t nodeOf(const Marking& marking) {
        const auto [at, isNew] = m_index.try_emplace(marking, m_nodes.size());
        if (isNew)
            m_nodes.push_back({&at->first});
        return at->second;
    }

    void link(std::size_t from, std::size_t to, double probability) {
        constexpr std::size_t linksBetweenChecks = 4096;
        const auto [at, isNew] = m_nodes[from].next.try_emplace(to, 0);
        at->second += std::max(probability, leastTimedWeight);
        m_nodes[to].previous.insert(from);
        m_links += isNew ? 1 : 0;
        if (++m_work % linksBetweenChecks == 0)
            checkLimits();
    }

    void checkLimits() const {
        constexpr std::size_t bytesPerLink = 112;
        constexpr std::size_t bytesPerNode = 2 * sizeof(Node);
        const Job& job = m_chooser.limits().job;
        const Marking& first = *m_nodes[1].marking;
        if (m_nodes.size() > mostRoundMarkings)
            throw TimedFault{{Status::LimitReached,
                              msg("From the marking (%1), immediate transitions reach more than %2 markings while no "
                                  "time passes. Look for one that can fire without end.",
                                  describeMarking(m_net.compiled(), first.data()), mostRoundMarkings)}};
        if (auto limit = job.overMemory(m_links * bytesPerLink +
                                        m_nodes.size() * (bytesPerNode + first.size() * sizeof(TokenCount))))
            throw TimedFault{*limit};
        if (auto stop = job.interruption())
            throw TimedFault{*stop};
    }

    void expand(std::size_t index) {
        Node& node = m_nodes[index];
        node.stops = !m_chooser.examineImmediate(*node.marking);
        if (node.stops)
            return;
        const auto groups = m_chooser.outcomes();
        m_ofChoices += roundingsOfChoice(groups);
        for (const StartChooser::Outcomes* group : groups)
            for (const StartSet& set : *group)
                for (const Firings& firings : set.firings)
                    node.starts[firings.transition] += set.probability * firings.count;
        forEachStartSet(groups, m_parts, [&](std::span<const StartSet* const> parts, double probability) {
            m_after = *node.marking;
            for (const StartSet* part : parts)
                m_net.fireAtOnce(*part, m_after);
            link(index, nodeOf(m_after), probability);
        });
    }

    /// Leads the node's predecessors past it. As in the GTH algorithm, nothing is subtracted.
    void eliminate(std::size_t index) {
        Node node = std::exchange(m_nodes[index], Node{m_nodes[index].marking});
        m_links -= node.next.size();
        node.next.erase(index);
        node.previous.erase(index);
        if (node.next.empty()) {
            std::vector<TransitionIndex> looping;
            for (const auto& entry : node.starts)
                looping.push_back(entry.first);
            throw TimedFault{timeStops(m_net.compiled(), looping, *node.marking)};
        }
        double leaving = 0;
        for (const auto& [to, probability] : node.next) {
            leaving += probability;
            m_nodes[to].previous.erase(index);
        }
        for (const std::size_t from : node.previous) {
            const double visits = m_nodes[from].next.extract(index).mapped() / leaving;
            --m_links;
            for (const auto& [to, probability] : node.next)
                link(from, to, visits * probability);
            for (const auto& [transition, count] : node.starts)
                m_nodes[from].starts[transition] += visits * count;
        }
    }

    const TimedNet& m_net;
    StartChooser& m_chooser;
    std::deque<Node> m_nodes;
    std::unordered_map<Marking, std::size_t, CountsHash> m_index;
    std::vector<const StartSet*> m_parts;
    Marking m_after;
    std::size_t m_links = 0;
    std::size_t m_work = 0;
    double m_ofChoices = 0;
};

void putStop(std::vector<ImmediateRounds::Stop>& list, std::size_t at, const Marking& marking, double probability) {
    if (at == list.size())
        list.emplace_back();
    list[at].marking = marking;
    list[at].probability = probability;
}

} // namespace

void StartCounts::add(TransitionIndex transition, double count) {
    if (m_counts[transition] == 0)
        m_started.push_back(transition);
    m_counts[transition] += std::max(count, leastTimedWeight);
}

void StartCounts::add(std::span<const StartChooser::Outcomes* const> groups, double weight) {
    for (const StartChooser::Outcomes* group : groups)
        for (const StartSet& set : *group)
            for (const Firings& firings : set.firings)
                add(firings.transition, weight * set.probability * firings.count);
}

void StartCounts::clear() {
    for (const TransitionIndex transition : m_started)
        m_counts[transition] = 0;
    m_started.clear();
}

ImmediateRounds::ImmediateRounds(const TimedNet& net, StartChooser& chooser)
    : m_net(net), m_chooser(chooser), m_paths(mostTreePaths), m_starts(net.transitions().size()) {}

void ImmediateRounds::follow(const Marking& marking) {
    if (!followAsTree(marking))
        followAsGraph(marking);
}

bool ImmediateRounds::followAsTree(const Marking& marking) {
    m_starts.clear();
    m_stopCount = 0;
    putStop(m_paths, 0, marking, 1);
    std::array<double, mostTreePaths> roundings{};
    m_roundings = 0;
    std::size_t paths = 1;
    for (std::size_t at = 0; at < paths; ++at) {
        const Stop& path = m_paths[at];
        if (!m_chooser.examineImmediate(path.marking)) {
            putStop(m_stops, m_stopCount++, path.marking, path.probability);
            continue;
        }
        const auto groups = m_chooser.outcomes();
        if (countStartSets(groups) > static_cast<double>(mostTreePaths - paths))
            return false;
        m_starts.add(groups, path.probability);
        const double further = roundings[at] + roundingsOfChoice(groups);
        m_roundings = std::max(m_roundings, further);
        forEachStartSet(groups, m_parts, [&](std::span<const StartSet* const> parts, double probability) {
            putStop(m_paths, paths, path.marking, path.probability * probability);
            for (const StartSet* part : parts)
                m_net.fireAtOnce(*part, m_paths[paths].marking);
            roundings[paths++] = further;
        });
    }
    return true;
}

void ImmediateRounds::followAsGraph(const Marking& marking) {
    const RoundGraph graph(m_net, m_chooser, marking);
    m_roundings = graph.roundings();
    m_starts.clear();
    m_stopCount = 0;
    for (const auto& [node, probability] : graph[0].next)
        putStop(m_stops, m_stopCount++, *graph[node].marking, probability);
    for (const auto& [transition, count] : graph[0].starts)
        m_starts.add(transition, count);
}

Diagnostic timeStops(const CompiledNet& net, const std::vector<TransitionIndex>& transitions, const Marking& marking) {
    constexpr std::size_t mostNamed = 20;
    Diagnostic fault{Status::NotApplicable};
    std::vector<Message> names;
    for (const TransitionIndex t : transitions) {
        fault.elements.emplace_back(net.transitions[t].id);
        if (names.size() <= mostNamed)
            names.push_back(names.size() < mostNamed ? msg("'%1'", net.transitions[t].name) : Message("…"));
    }
    fault.message = msg("Time stops: from the marking (%1), %2 can only go on firing in a cycle that takes no time. "
                        "Give one of them a duration, or give the cycle a way out.",
                        describeMarking(net, marking.data()), Message::join(names));
    return fault;
}

} // namespace tangible
