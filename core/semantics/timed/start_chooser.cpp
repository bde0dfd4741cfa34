#include "core/semantics/timed/start_chooser.h"

#include <algorithm>
#include <array>

namespace tangible {
namespace {

constexpr std::size_t mostKnownBytes = std::size_t{32} << 20U;

bool coversInputs(const TimedTransition& transition, const TokenCount* marking) {
    return std::all_of(transition.takes.begin(), transition.takes.end(),
                       [marking](const PlaceTokens& arc) { return marking[arc.place] >= arc.tokens; });
}

} // namespace

StartChooser::StartChooser(const TimedNet& net, ChoiceLimits limits)
    : m_net(net), m_limits(std::move(limits)), m_reader(net),
      m_groups(net.compiled().places.size() + net.transitions().size()) {}

bool StartChooser::examine(const TimedNet::Level& level, const Marking& marking,
                           const std::vector<Firings>& inProgress) {
    m_marking = &marking;
    m_contenders.clear();
    bool anyEnabled = false;
    for (const TransitionIndex t : level) {
        const TimedTransition& transition = m_net[t];
        if (!coversInputs(transition, marking.data()))
            continue;
        const Contender contender{t, transition.countsServers ? countFirings(inProgress, t) : 0};
        if (contender.running >= transition.servers)
            continue;
        const bool enabled = transition.isPlain() || m_reader.enabling(contender, marking).degree > 0;
        anyEnabled = anyEnabled || enabled;
        // In a selection, one start may enable another by taking the tokens that held it back.
        if (enabled || m_net.semantics() != Semantics::Gtpn)
            m_contenders.push_back(contender);
    }
    return anyEnabled;
}

bool StartChooser::examineImmediate(const Marking& marking) {
    const std::vector<TimedNet::Level>& levels = m_net.immediateLevels();
    return std::any_of(levels.begin(), levels.end(), [&](const auto& level) { return examine(level, marking, {}); });
}

std::vector<TransitionIndex> StartChooser::enabled() {
    std::vector<TransitionIndex> found;
    for (const Contender& contender : m_contenders)
        if (m_reader.enabling(contender, *m_marking).degree > 0)
            found.push_back(contender.transition);
    return found;
}

void StartChooser::formGroups() {
    const auto count = static_cast<std::uint32_t>(m_contenders.size());
    const auto places = static_cast<std::uint32_t>(m_marking->size());
    m_groups.reset(count);
    for (std::uint32_t i = 0; i < count; ++i) {
        const TimedTransition& transition = m_net[m_contenders[i].transition];
        m_groups.claim(i, transition.inputs);
        if (transition.mixedSet)
            m_groups.claim(i, std::array{places + *transition.mixedSet});
    }
    if (m_net.semantics() != Semantics::Gtpn)
        for (std::uint32_t i = 0; i < count; ++i)
            m_groups.watch(i, m_net[m_contenders[i].transition].reads);
    m_order.clear();
    for (std::uint32_t i = 0; i < count; ++i)
        m_order.push_back(std::uint64_t{m_groups.leaderOf(i)} << 32U | i);
    std::sort(m_order.begin(), m_order.end());
}

template <typename Use>
void StartChooser::forEachGroup(StartSet& forced, Use use) {
    if (m_knownBytes > mostKnownBytes) {
        m_known.clear();
        m_knownBytes = 0;
    }
    formGroups();
    forced.clear();
    for (std::size_t next = 0; next < m_order.size();) {
        m_group.clear();
        for (const std::uint64_t leader = m_order[next] >> 32U; next < m_order.size() && m_order[next] >> 32U == leader;
             ++next)
            m_group.push_back(m_contenders[static_cast<std::uint32_t>(m_order[next])]);
        const Contender& first = m_group.front();
        if (m_group.size() == 1 && (m_net[first.transition].isPlain() || m_net.semantics() == Semantics::Gtpn))
            m_reader.addStarts(first.transition, m_reader.enabling(first, *m_marking).degree, *m_marking, forced);
        else
            use(LocalChoice{m_reader, m_group, *m_marking, m_limits});
    }
}

const StartChooser::Outcomes& StartChooser::outcomesOf(const LocalChoice& choice) {
    m_key.clear();
    for (const Contender& contender : choice.contenders) {
        const TimedTransition& transition = m_net[contender.transition];
        m_key.push_back(static_cast<TokenCount>(contender.transition));
        m_key.push_back(contender.running);
        for (const PlaceIndex place : transition.inputs)
            m_key.push_back(choice.marking[place]);
        for (const PlaceIndex place : transition.reads)
            m_key.push_back(choice.marking[place]);
    }
    if (const auto known = m_known.find(m_key); known != m_known.end())
        return known->second;
    const TokenCount picks = independentPicks(choice);
    Outcomes found = picks > 0                              ? pickOutcomes(choice, picks)
                     : m_net.semantics() == Semantics::Gtpn ? maximalSets(choice)
                                                            : selections(choice, m_groups);
    m_knownBytes += m_key.size() * sizeof(TokenCount);
    for (const StartSet& set : found)
        m_knownBytes += 2 * sizeof(StartSet) + set.firings.size() * sizeof(Firings);
    return m_known.emplace(m_key, std::move(found)).first->second;
}

std::span<const StartChooser::Outcomes* const> StartChooser::outcomes() {
    m_outcomes.assign(1, &m_forced);
    forEachGroup(m_forced.front(), [this](const LocalChoice& choice) { m_outcomes.push_back(&outcomesOf(choice)); });
    return m_outcomes;
}

void StartChooser::draw(const UniformDraw& uniform, StartSet& set) {
    bool copied = false;
    forEachGroup(set, [&](const LocalChoice& choice) {
        if (const TokenCount picks = independentPicks(choice); picks > 0) {
            drawPicks(choice, picks, uniform, set);
        } else if (m_net.semantics() == Semantics::Gtpn) {
            // The scores are normalised over the maximal sets of one conflict, so those must be listed.
            const Outcomes& sets = outcomesOf(choice);
            set.join(sets[drawIndex(uniform, sets.size(), 1, [&](std::size_t i) { return sets[i].probability; })]);
        } else {
            if (!std::exchange(copied, true))
                m_left = choice.marking;
            drawSelection(m_reader, choice.contenders, m_left, m_groups, uniform, set);
        }
    });
}

double countStartSets(std::span<const StartChooser::Outcomes* const> groups) {
    double ways = 1;
    for (const StartChooser::Outcomes* group : groups)
        ways *= static_cast<double>(group->size());
    return ways;
}

} // namespace tangible
