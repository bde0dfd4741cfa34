#include "core/transform/phases/expansion.h"

#include "core/net/distributions/distribution.h"
#include "core/net/editing.h"
#include "core/support/text.h"
#include "core/transform/phases/host.h"
#include "core/transform/phases/phase_formulas.h"

#include <algorithm>

// The input tokens stay where they are until the last phase ends. All immediate transitions of a subnet are above
// those of the net and move only the subnet's own tokens, so they change no choice of the net.
namespace tangible {
namespace {

constexpr std::size_t mostPhasesDrawn = 500;
constexpr double longestErlangChain = 6;

bool hasPhases(const CompiledNet& net, TransitionIndex t) {
    const CompiledTransition& transition = net.transitions[t];
    return transition.kind == TransitionKind::General && !delayReadsMarking(transition) &&
           delayOf(net, t, net.initialMarking.data()).value()->phaseType();
}

Formula levelAboveAll(const Net& net) {
    double highest = 0;
    std::set<Formula> named;
    for (const Transition& transition : net.transitions) {
        const auto level = parseNumber(formulaOr(transition.priority, "1"));
        if (transition.kind == TransitionKind::Immediate && level)
            highest = std::max(highest, *level);
        else if (!level)
            named.insert(transition.priority);
    }
    if (named.empty())
        return highest == 0 ? "" : formatNumber(highest + 1);
    return "max(" + formatNumber(highest) + ", " + join({named.begin(), named.end()}, ", ") + ") + 1";
}

/// What the subnets of one expansion share.
struct Site {
    DerivedNet derived;
    UnusedNames names;
    Validity validity;
    Formula level;
    std::vector<TransitionId> firings{}; ///< Those that are firings of the original net.
    std::vector<PlaceId> restarts{};     ///< Each gets a token at every such firing.
};

class SubnetWriter {
public:
    SubnetWriter(const CompiledNet& net, TransitionIndex t, Site& site)
        : m_net(net), m_index(t), m_host(*net.source, net.source->transitions[t]), m_site(site),
          m_out(site.derived.net), m_busy(m_host.busyServers()), m_memory(m_host.transition().memory) {}

    std::optional<Diagnostic> write() {
        const Transition& host = m_host.transition();
        const bool counted = host.distribution.type == "erlang" && m_busy.empty() &&
                             !(parseNumber(scalarOf(host.distribution, "stages")).value_or(1e9) <= longestErlangChain);
        if (counted) {
            prepareRestart();
            writeCounter();
            return std::nullopt;
        }
        const std::vector<PhaseFormula> phases = phaseFormulas(m_net, m_index, m_site.validity);
        if (phases.size() == 1) {
            addEnd({.name = host.name, .rate = phases[0].exit, .servers = host.servers});
            return std::nullopt;
        }
        if (auto obstacle = obstacleTo(phases))
            return obstacle;
        prepareRestart();
        writePhases(phases);
        return std::nullopt;
    }

private:
    [[nodiscard]] std::optional<Diagnostic> obstacleTo(const std::vector<PhaseFormula>& phases) const {
        const Transition& host = m_host.transition();
        if (phases.size() > mostPhasesDrawn)
            return Diagnostic{Status::NotApplicable,
                              msg("'%1' has %2 phases, and at most %3 are drawn. Use fewer.", host.name, phases.size(),
                                  mostPhasesDrawn),
                              {host.id}};
        const Transition* rival = m_host.rivalForTokens();
        if (m_busy.empty() || m_memory == MemoryPolicy::Resampling || !rival)
            return std::nullopt;
        return Diagnostic{Status::NotApplicable,
                          msg("'%1' has several servers, and a firing of '%2' can stop some of them while others go "
                              "on. The newest stop first, and tokens cannot tell which those are. Give it one server, "
                              "or solve the net as it is.",
                              host.name, rival->name),
                          {host.id, rival->id}};
    }

    std::string nameFor(const std::string& part) {
        const std::string& host = m_host.transition().name;
        return m_site.names.take(host + (quoteName(host) == host ? "_" : " ") + part);
    }

    Transition immediate(const std::string& part) {
        return {.name = nameFor(part), .kind = TransitionKind::Immediate, .priority = m_site.level};
    }

    TransitionId addEnd(Transition transition) {
        m_ends.push_back(throughputOf(transition.name));
        m_site.firings.push_back(m_host.addFiring(m_out, std::move(transition)));
        return m_site.firings.back();
    }

    void prepareRestart() {
        if (m_memory != MemoryPolicy::Resampling)
            return;
        m_restart = m_out.add(Place{.name = nameFor("restart")});
        m_site.restarts.push_back(m_restart);
    }

    /// Lets the memory policy take the tokens of `phases` away, into `home` if there is one.
    void addForgetting(const std::vector<std::pair<std::string, PlaceId>>& phases, PlaceId home) {
        if (!m_restart && (m_memory == MemoryPolicy::Age || !m_host.mayBeInterrupted()))
            return;
        for (const auto& [number, place] : phases) {
            Transition forget = immediate("forget" + number);
            const TransitionId id = m_restart ? m_out.add(forget) : m_host.addOpposite(m_out, forget);
            addArc(m_out, place, id);
            if (home)
                addArc(m_out, id, home);
            if (m_restart) {
                addArc(m_out, m_restart, id);
                addArc(m_out, id, m_restart);
            }
        }
        if (!m_restart)
            return;
        const TransitionId done = m_out.add(immediate("restarted"));
        addArc(m_out, m_restart, done);
        for (const auto& phase : phases)
            addArc(m_out, phase.second, done, {}, ArcKind::Inhibitor);
    }

    /// One place counts the stages that are done, so their number may be large, or a parameter.
    void writeCounter() {
        const Transition& host = m_host.transition();
        const Formula stages = scalarOf(host.distribution, "stages");
        const Formula allButOne =
            parseNumber(stages) ? formatNumber(*parseNumber(stages) - 1) : asFactor(stages) + " - 1";
        const PlaceId done = m_out.add(Place{.name = nameFor("stages")});
        const TransitionId stage =
            m_host.addWatcher(m_out, {.name = nameFor("stage"), .rate = stageRate(host.distribution)});
        addArc(m_out, stage, done);
        addArc(m_out, done, stage, allButOne, ArcKind::Inhibitor);
        addArc(m_out, done, addEnd({.name = host.name, .rate = stageRate(host.distribution)}), allButOne);
        addForgetting({{"", done}}, {});
    }

    /// A token is a clock in its phase. A single server has one token, which rests in `home`. Of several servers with
    /// one way to begin, those in the first phase have no token: they are the busy ones that are in no other.
    void writePhases(const std::vector<PhaseFormula>& phases) {
        const auto begins = [](const PhaseFormula& phase) { return !phase.initial.empty(); };
        const bool oneEntry = std::ranges::count_if(phases, begins) == 1;
        const bool single = m_busy.empty();
        PlaceId home = single && !oneEntry ? m_out.add(Place{.name = nameFor("idle"), .tokens = "1"}) : PlaceId();
        std::vector<PlaceId> places(phases.size());
        std::vector<std::pair<std::string, PlaceId>> forgettable;
        std::vector<Formula> clocks;
        for (std::size_t i = 0; i < phases.size(); ++i) {
            const bool isHome = oneEntry && begins(phases[i]);
            if (isHome && !single)
                continue;
            places[i] = m_out.add(Place{.name = nameFor("phase" + std::to_string(i + 1)), .tokens = isHome ? "1" : ""});
            clocks.push_back(tokensOf(m_out.nameOf(places[i])));
            if (isHome)
                home = places[i];
            else
                forgettable.emplace_back(std::to_string(i + 1), places[i]);
        }
        const Formula unplaced = single ? "" : asFactor(m_busy) + " - " + asFactor(join(clocks, " + "));
        const bool oneEnd = std::ranges::count_if(phases, [](const auto& phase) { return !phase.exit.empty(); }) == 1;
        const auto connect = [this](PlaceId from, TransitionId id, PlaceId to) {
            if (from)
                addArc(m_out, from, id);
            if (to)
                addArc(m_out, id, to);
        };
        for (std::size_t i = 0; i < phases.size(); ++i) {
            const std::string number = std::to_string(i + 1);
            const auto rateOf = [&](const Formula& rate) {
                return single ? rate
                              : asFactor(rate) + " * " +
                                    (places[i] ? tokensOf(m_out.nameOf(places[i])) : asOperand(unplaced));
            };
            if (!oneEntry && begins(phases[i])) {
                Transition begin = immediate("begin" + number);
                begin.weight = phases[i].initial;
                begin.guard = single ? "" : join(clocks, " + ") + " < " + asFactor(m_busy);
                const TransitionId id = m_host.addWatcher(m_out, begin);
                connect(home, id, places[i]);
                if (m_restart)
                    addArc(m_out, m_restart, id, {}, ArcKind::Inhibitor);
            }
            for (const auto& [to, rate] : phases[i].moves) {
                const std::string part = phases[i].moves.size() == 1 ? number : number + "to" + std::to_string(to + 1);
                connect(places[i], m_host.addWatcher(m_out, {.name = nameFor("stage" + part), .rate = rateOf(rate)}),
                        places[to]);
            }
            if (!phases[i].exit.empty())
                connect(places[i],
                        addEnd({.name = oneEnd ? m_host.transition().name : nameFor("end" + number),
                                .rate = rateOf(phases[i].exit)}),
                        home);
        }
        addForgetting(forgettable, home);
        if (!oneEnd)
            m_site.derived.throughputs[m_host.transition().name] = join(m_ends, " + ");
    }

    const CompiledNet& m_net;
    TransitionIndex m_index;
    Host m_host;
    Site& m_site;
    Net& m_out;
    Formula m_busy;
    MemoryPolicy m_memory;
    PlaceId m_restart;
    std::vector<Formula> m_ends;
};

std::optional<Diagnostic> obstacleToExpansion(const CompiledNet& net, const std::set<TransitionIndex>& chosen) {
    if (chosen.empty())
        return Diagnostic{Status::NotApplicable,
                          msg("No transition of the net has a phase-type delay, such as 'erlang' or "
                              "'hyperexponential', that is independent of the marking.")};
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        const CompiledTransition& transition = net.transitions[t];
        const bool hasClock = !transition.isImmediate() && transition.kind != TransitionKind::Exponential;
        Message reason;
        if (chosen.contains(t) && hasClock && delayReadsMarking(transition))
            reason = msg("The delay of '%1' depends on the marking in which it starts, which a subnet cannot remember. "
                         "Make it independent of the marking.",
                         transition.name);
        else if (chosen.contains(t) && !hasPhases(net, t))
            reason = msg("'%1' has no phases to draw. Give it a delay such as 'erlang', 'hyperexponential' or '%2'.",
                         transition.name, fittedDistribution);
        else if (!chosen.contains(t) && hasClock && transition.memory == MemoryPolicy::Resampling)
            reason = msg("'%1' starts afresh at every firing, and would do so at the end of each drawn phase too. "
                         "Expand it at the same time, or give it another memory policy.",
                         transition.name);
        if (!reason.empty())
            return Diagnostic{Status::NotApplicable, reason, {transition.id}};
    }
    return std::nullopt;
}

} // namespace

Result<DerivedNet> expandPhases(const CompiledNet& given, const std::vector<TransitionIndex>& chosen) {
    const auto levelled = withPriorityLevels(given);
    if (!levelled)
        return levelled.errors();
    const CompiledNet& net = *levelled;
    std::set<TransitionIndex> hosts(chosen.begin(), chosen.end());
    for (TransitionIndex t = 0; chosen.empty() && t < net.transitions.size(); ++t)
        if (hasPhases(net, t))
            hosts.insert(t);
    if (auto obstacle = obstacleToExpansion(net, hosts))
        return *obstacle;

    const Net& source = *net.source;
    Site site{derivedFrom(net), UnusedNames(source), Validity(given), levelAboveAll(source)};
    site.derived.original = given.source;
    Net& out = site.derived.net;
    std::vector<ElementRef> replaced;
    std::vector<std::string> names;
    for (TransitionIndex t = 0; t < net.transitions.size(); ++t) {
        if (!hosts.contains(t)) {
            site.firings.push_back(net.transitions[t].id);
            continue;
        }
        const std::size_t places = out.places.size();
        const std::size_t transitions = out.transitions.size();
        if (auto obstacle = SubnetWriter(net, t, site).write())
            return *obstacle;
        for (std::size_t p = places; p < out.places.size(); ++p)
            site.derived.origins[out.places[p].id] = {net.transitions[t].id};
        for (std::size_t added = transitions; added < out.transitions.size(); ++added)
            site.derived.origins[out.transitions[added].id] = {net.transitions[t].id};
        replaced.emplace_back(net.transitions[t].id);
        names.push_back("'" + net.transitions[t].name + "'");
    }
    for (const PlaceId restart : site.restarts)
        for (const TransitionId firing : site.firings)
            addArc(out, firing, restart);
    removeElements(out, replaced);
    clearDrawing(out);
    completeOrigins(site.derived);
    out.properties.name = (source.properties.name.empty() ? "Net" : source.properties.name) + ", with phases";
    site.derived.summary =
        msg("Expanded: %1. Places added: %2. Transitions added: %3.", abbreviated(join(names, ", "), 200),
            out.places.size() - source.places.size(), out.transitions.size() - source.transitions.size());
    carryOverMeasures(site.derived, {}, site.validity);
    site.validity.enforce(site.derived);
    return std::move(site.derived);
}

} // namespace tangible
