#include "core/transform/reduction/outcomes.h"

#include "core/support/text.h"

#include <cmath>

namespace tangible::reduction {
namespace {

constexpr std::size_t longestRun = 1000; // Each firing takes a level of recursion.
constexpr std::size_t mostDistinctions = 64;

/// The run cannot go on until it is known whether this holds.
struct Undecided {
    Sum condition{};
    TransitionIndex transition = 0;
};

using Distribution = std::map<std::pair<State, Firings>, Probability>;

bool sameProbability(const Probability& a, const Probability& b) {
    return std::ranges::equal(a, b, [](const auto& x, const auto& y) {
        return x.first == y.first && std::abs(x.second - y.second) <= 1e-14 * x.second;
    });
}

bool sameDistribution(const Distribution& a, const Distribution& b) {
    return std::ranges::equal(
        a, b, [](const auto& x, const auto& y) { return x.first == y.first && sameProbability(x.second, y.second); });
}

/// The place whose tokens are a factor of the weight, if no other factor reads the marking.
std::optional<std::string> gatingPlace(const Syntax& weight) {
    if (weight.kind == Syntax::Kind::Tokens)
        return weight.text;
    std::optional<std::string> place;
    for (std::size_t i = 0; weight.kind == Syntax::Kind::Chain && i < weight.operands.size(); ++i) {
        const Operator op = i == 0 ? Operator::Multiply : weight.operators[i - 1];
        const Syntax::Kind kind = weight.operands[i].kind;
        if (op == Operator::Multiply && kind == Syntax::Kind::Tokens && !place)
            place = weight.operands[i].text;
        else if ((op != Operator::Multiply && op != Operator::Divide) ||
                 (kind != Syntax::Kind::Number && kind != Syntax::Kind::Name))
            return std::nullopt;
    }
    return place;
}

/// Follows the immediate transitions in one case. Throws `Undecided` if the case must be split first.
class ImmediateRun {
public:
    ImmediateRun(SymbolicNet& net, Knowledge& knowledge, Meter& meter)
        : m_net(net), m_knowledge(knowledge), m_meter(meter) {}

    /// From the initial marking, where transitions may be enabled that read no place at all.
    void considerAll() { m_considerAll = true; }

    bool holds(const Conditions& conditions, TransitionIndex t) {
        if (!m_knowledge.allows(conditions))
            return false;
        for (const Sum& condition : conditions)
            if (m_knowledge.allows({negation(condition)}))
                throw Undecided{condition, t};
        return true;
    }

    const Distribution& from(const State& state) {
        if (const auto known = m_done.find(state); known != m_done.end())
            return known->second;
        if (const auto earlier = m_open.find(state); earlier != m_open.end())
            refuseCycle(earlier->second);
        if (m_path.size() >= longestRun)
            refuseLongRun();
        m_open.emplace(state, m_path.size());
        Distribution found = resolve(state, enabledIn(state));
        m_open.erase(state);
        return m_done[state] = std::move(found);
    }

private:
    using Transitions = std::vector<TransitionIndex>;

    /// Those of one part only: the parts are independent, so their order changes nothing.
    Transitions enabledIn(const State& state) {
        std::set<std::tuple<TransitionIndex, std::int32_t, TransitionIndex>> candidates;
        const auto consider = [&](const Transitions& transitions) {
            m_meter.spend(30 + 20 * transitions.size());
            for (const TransitionIndex t : transitions)
                candidates.emplace(m_net.rule(t).part, -m_net.net().transitions[t].priority, t);
        };
        if (m_considerAll)
            consider(m_net.immediates());
        else
            for (const auto& change : state)
                consider(m_net.readersOf(change.first));
        Transitions enabled;
        for (const auto& [part, level, t] : candidates) {
            if (!enabled.empty() &&
                (part != m_net.rule(enabled[0]).part || -level != m_net.net().transitions[enabled[0]].priority))
                break;
            m_meter.spend(150 * (1 + m_net.rule(t).arcs.size()));
            if (const auto conditions = m_net.conditions(t, state); conditions && holds(*conditions, t))
                enabled.push_back(t);
        }
        return enabled;
    }

    Distribution resolve(const State& state, const Transitions& enabled) {
        if (enabled.empty())
            return {{{state, {}}, {{{}, 1.0}}}};
        // If it makes no difference which conflict is settled first, the weights of the others stay out of the rates.
        const std::vector<Transitions> conflicts = conflictsAmong(enabled);
        Distribution first = choose(state, conflicts[0]);
        for (std::size_t i = 1; i < conflicts.size(); ++i)
            if (!sameDistribution(first, choose(state, conflicts[i])))
                return choose(state, enabled);
        return first;
    }

    [[nodiscard]] bool shareInput(TransitionIndex a, TransitionIndex b) const {
        const auto& others = m_net.rule(b).arcs;
        return std::ranges::any_of(m_net.rule(a).arcs, [&others](const auto& entry) {
            const auto other = others.find(entry.first);
            return other != others.end() && !entry.second.inputs.empty() && !other->second.inputs.empty();
        });
    }

    /// Transitions with like conditions stay together, since one of their weights may be 0.
    [[nodiscard]] std::vector<Transitions> conflictsAmong(const Transitions& enabled) const {
        std::vector<Transitions> conflicts;
        for (const TransitionIndex t : enabled) {
            Transitions joined{t};
            std::erase_if(conflicts, [&](const Transitions& conflict) {
                m_meter.spend(10 * conflict.size());
                const bool meets = std::ranges::any_of(conflict, [&](TransitionIndex other) {
                    return shareInput(t, other) || m_net.rule(t).choice == m_net.rule(other).choice;
                });
                if (meets)
                    joined.insert(joined.end(), conflict.begin(), conflict.end());
                return meets;
            });
            conflicts.push_back(std::move(joined));
        }
        return conflicts;
    }

    /// Counts in the rivals whose weights are 0 for want of tokens, so that cases with and without them read alike.
    Sum totalWeight(const State& state, const Transitions& chosen) {
        std::set<TransitionIndex> counted(chosen.begin(), chosen.end());
        const CompiledNet& net = m_net.net();
        for (const auto& entry : m_net.rule(chosen[0]).arcs)
            for (const TransitionIndex rival : m_net.readersOf(entry.first)) {
                if (m_considerAll || net.transitions[rival].weight.isConstant() || counted.contains(rival) ||
                    !std::ranges::all_of(chosen, [&](TransitionIndex t) { return shareInput(rival, t); }))
                    continue;
                const auto place = gatingPlace(*net.transitions[rival].weight.tree());
                const Sum tokens = place ? m_net.tokens(state, net.placeByName.at(*place)) : Sum();
                if (!tokens.isNumber() && !m_net.rule(rival).weightGates &&
                    !m_knowledge.allows({tokens - Sum::number(1)}))
                    counted.insert(rival);
            }
        Sum total;
        for (const TransitionIndex t : counted)
            total = total + m_net.weight(t, state);
        return total;
    }

    Distribution choose(const State& state, const Transitions& chosen) {
        const Sum total = totalWeight(state, chosen);
        Distribution mixed;
        for (const TransitionIndex t : chosen) {
            const Sum weight = m_net.weight(t, state);
            double share = 1;
            Formula factor;
            if (weight.isNumber() && total.isNumber())
                share = weight.constant / total.constant;
            else if (total == Sum::number(1))
                factor = asFactor(m_net.atoms().text(weight));
            else if (weight != total)
                factor = asFactor(m_net.atoms().text(weight)) + " / " + asOperand(m_net.atoms().text(total));
            m_path.push_back(t);
            const Distribution& onward = from(m_net.fired(t, state));
            m_path.pop_back();
            for (const auto& [end, probability] : onward) {
                auto key = end;
                ++key.second[t];
                m_meter.spend(100 * (key.first.size() + key.second.size()));
                Probability& sum = mixed[std::move(key)];
                for (const auto& term : probability) {
                    std::vector<Formula> factors = term.first;
                    if (!factor.empty())
                        factors.insert(std::ranges::upper_bound(factors, factor), factor);
                    m_meter.spend(30 * (1 + factors.size()));
                    sum[std::move(factors)] += share * term.second;
                }
            }
        }
        return mixed;
    }

    [[noreturn]] void refuseCycle(std::size_t start) const {
        Diagnostic reason{Status::NotApplicable};
        std::vector<std::string> names;
        for (std::size_t i = start; i < m_path.size(); ++i) {
            reason.elements.emplace_back(m_net.net().transitions[m_path[i]].id);
            names.push_back("'" + m_net.net().transitions[m_path[i]].name + "'");
        }
        reason.message = msg("Firing %1 can lead back to the same marking with no time passing, and the rules do not "
                             "cover a cycle of immediate transitions. Make one on the cycle timed, or solve the net "
                             "as it is.",
                             abbreviated(join(names, ", "), 300));
        throw Refusal{reason};
    }

    [[noreturn]] void refuseLongRun() const {
        const CompiledTransition& last = m_net.net().transitions[m_path.back()];
        throw Refusal{{Status::NotApplicable,
                       msg("'%1' is part of a run of more than %2 immediate firings, which is too long to fold into "
                           "one transition. Move the tokens with one arc of higher multiplicity, or solve the net as "
                           "it is.",
                           last.name, longestRun),
                       {last.id}}};
    }

    SymbolicNet& m_net;
    Knowledge& m_knowledge;
    Meter& m_meter;
    bool m_considerAll = false;
    std::map<State, Distribution> m_done;
    std::map<State, std::size_t> m_open; ///< With the length of the path that led to each.
    Transitions m_path;
};

/// Splits the markings that enable a timed transition until each case has one distribution of outcomes.
class CaseSplitter {
public:
    CaseSplitter(SymbolicNet& net, TransitionIndex timed, Meter& meter) : m_net(net), m_timed(timed), m_meter(meter) {}

    std::vector<Outcome> split(Knowledge& knowledge, std::size_t depth) {
        Undecided open;
        try {
            return follow(knowledge);
        } catch (const Undecided& undecided) {
            open = undecided;
        }
        m_meter.spend(5000);
        const CompiledTransition& timed = m_net.net().transitions[m_timed];
        const CompiledTransition& asked = m_net.net().transitions[open.transition];
        if (depth >= mostDistinctions)
            throw Refusal{{Status::NotApplicable,
                           msg("How often '%1' fires after '%2' depends on the marking without a limit that could be "
                               "found, so '%2' would need endless copies. Move the tokens with one arc whose "
                               "multiplicity depends on the marking, or solve the net as it is.",
                               asked.name, timed.name),
                           {asked.id, timed.id}}};
        std::vector<Outcome> all =
            merged(sideOf(knowledge, open.condition, depth), sideOf(knowledge, negation(open.condition), depth));
        if (all.size() > mostCopies)
            throw Refusal{{Status::Warning}};
        return all;
    }

private:
    struct Side {
        Sum condition;
        std::unique_ptr<Knowledge> knowledge;
        std::vector<Outcome> outcomes{};
    };

    Side sideOf(Knowledge& knowledge, const Sum& condition, std::size_t depth) {
        Side side{condition, knowledge.given({condition})};
        side.outcomes = split(*side.knowledge, depth + 1);
        return side;
    }

    /// Whether `more` says no more on this side than `fewer` does. What it adds must be plain tests of places, which
    /// are defined everywhere.
    bool sayTheSame(const Side& side, const Conditions& fewer, const Conditions& more) {
        auto matched = fewer.begin();
        Conditions added;
        for (const Sum& condition : more) {
            if (matched != fewer.end() && *matched == condition)
                ++matched;
            else
                added.push_back(condition);
        }
        return matched == fewer.end() && std::ranges::all_of(added, [&](const Sum& condition) {
                   Conditions exception = fewer;
                   exception.push_back(negation(condition));
                   return m_net.atoms().isPlace(condition.terms.back().atom) && !side.knowledge->allows(exception);
               });
    }

    /// An outcome that is the same on either side needs no copy for each.
    std::vector<Outcome> merged(Side with, Side without) {
        m_meter.spend(2 * with.outcomes.size() * without.outcomes.size());
        for (Outcome& outcome : with.outcomes) {
            const auto twin = std::ranges::find_if(without.outcomes, [&](const Outcome& other) {
                return other.firings == outcome.firings && other.state == outcome.state &&
                       other.servers == outcome.servers && sameProbability(other.probability, outcome.probability) &&
                       (sayTheSame(without, other.conditions, outcome.conditions) ||
                        sayTheSame(with, outcome.conditions, other.conditions));
            });
            if (twin == without.outcomes.end()) {
                outcome.conditions.insert(outcome.conditions.begin(), with.condition);
                continue;
            }
            if (twin->conditions.size() > outcome.conditions.size())
                outcome.conditions = std::move(twin->conditions);
            without.outcomes.erase(twin);
        }
        for (Outcome& outcome : without.outcomes) {
            outcome.conditions.insert(outcome.conditions.begin(), without.condition);
            with.outcomes.push_back(std::move(outcome));
        }
        return std::move(with.outcomes);
    }

    std::vector<Outcome> follow(Knowledge& knowledge) {
        if (!knowledge.allows({}))
            return {};
        ImmediateRun run(m_net, knowledge, m_meter);
        const Formula servers = serversAtWork(run);
        std::vector<Outcome> outcomes;
        for (const auto& [end, probability] : run.from(m_net.fired(m_timed, {}))) {
            // What ends with tokens in a vanishing place belongs to a case that cannot arise.
            State state = end.first;
            const auto isLeftOver = [&](const auto& change) {
                return m_net.isVanishing(change.first) && change.second.isNumber();
            };
            if (std::ranges::any_of(state, isLeftOver))
                continue;
            std::erase_if(state, [&](const auto& change) { return m_net.isVanishing(change.first); });
            outcomes.push_back({{}, std::move(state), end.second, probability, servers});
        }
        return outcomes;
    }

    Formula serversAtWork(ImmediateRun& run) {
        const Transition& transition = m_net.source().transitions[m_timed];
        if (hasOneServer(transition))
            return "1";
        std::vector<Formula> degrees;
        for (const auto& [p, arcs] : m_net.rule(m_timed).arcs) {
            const Sum take = m_net.count(arcs.inputs, {});
            if (take.isZero() || (!take.isNumber() && !run.holds({take - Sum::number(1)}, m_timed)))
                continue;
            const Formula tokens = m_net.atoms().text(m_net.tokens({}, p));
            degrees.push_back(take == Sum::number(1)
                                  ? tokens
                                  : "floor(" + tokens + " / " + asOperand(m_net.atoms().text(take)) + ")");
        }
        return busyServers(transition, std::move(degrees));
    }

    SymbolicNet& m_net;
    TransitionIndex m_timed;
    Meter& m_meter;
};

} // namespace

std::vector<Outcome> outcomesOf(SymbolicNet& net, TransitionIndex timed, Knowledge& knowledge, Meter& meter) {
    const auto own = net.conditions(timed, {});
    if (!own || !knowledge.allows(*own))
        return {};
    std::vector<Outcome> outcomes = CaseSplitter(net, timed, meter).split(*knowledge.given(*own), 0);
    for (Outcome& outcome : outcomes)
        outcome.conditions.insert(outcome.conditions.begin(), own->begin(), own->end());
    return outcomes;
}

State tangibleStart(SymbolicNet& net, Meter& meter) {
    const auto knowledge = knowledgeOfParameters(net);
    ImmediateRun run(net, *knowledge, meter);
    run.considerAll();
    const Distribution& ends = run.from(net.initialState());
    const auto& [start, firings] = ends.begin()->first;
    for (const auto& end : ends) {
        if (end.first.first == start)
            continue;
        const Firings& others = end.first.second;
        const auto differing = std::ranges::mismatch(firings, others);
        const bool own = differing.in1 != firings.end() || differing.in2 == others.end();
        const TransitionIndex t =
            (own ? (differing.in1 == firings.end() ? firings.begin() : differing.in1) : differing.in2)->first;
        const CompiledTransition& chooser = net.net().transitions[t];
        throw Refusal{{Status::NotApplicable,
                       msg("The initial marking is vanishing, and where time starts depends on whether '%1' fires; an "
                           "SPN can start in one marking only. Play to a tangible marking and make it the initial one "
                           "(--fire on the command line).",
                           chooser.name),
                       {chooser.id}}};
    }
    return start;
}

} // namespace tangible::reduction
