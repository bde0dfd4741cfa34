#include "core/engines/stored/stored_engine.h"
#include "core/markov/chain/chain_recorder.h"
#include "core/markov/chain/restarting_chain.h"
#include "core/markov/stationary/long_run.h"
#include "core/markov/stationary/relative_values.h"

#include <cmath>
#include <map>

namespace tangible {
namespace {

constexpr double gradientTolerance = 1e-10;

/// Records a chain that keeps the vanishing states, with their probabilities as rates. It makes the same jumps, so its
/// long run is the net's once the time in those states is left out; and each of its edges is one transition's.
class UnreducedRecorder final : public ExplorationSink {
public:
    explicit UnreducedRecorder(unsigned lanes) : recorder(lanes) {}

    void announce(const ExploredRun& run) override {
        recorder.announce(run);
        for (const Successors::Source& source : run.successors->sources)
            isVanishing.push_back(source.vanishing);
    }
    void take(const ExploredRun& run) override { recorder.take(run); }
    [[nodiscard]] std::uint64_t bytes() const override { return recorder.bytes(); }

    ChainRecorder recorder;
    std::vector<bool> isVanishing;
};

/// The parts of a gradient that belong to some expressions, summed over the markings that each cannot tell apart.
class PartSums {
public:
    PartSums(const CompiledNet& net, const StateStore& states, std::vector<const CompiledExpression*> expressions)
        : m_places(net.places.size()), m_states(states), m_expressions(std::move(expressions)),
          m_sums(m_expressions.size()) {}

    /// `correction` is by how much the last correction changed the amount, and `noise` what rounding can have.
    void add(std::uint32_t index, StateIndex state, long double amount, double correction, double noise) {
        m_key.clear();
        for (const std::uint32_t place : m_expressions[index]->placesRead())
            m_key.push_back(m_states.layout().get(m_states.state(state), place));
        Sum& sum = m_sums[index].try_emplace(m_key, Sum{state}).first->second;
        sum.amount += amount;
        sum.correction += correction;
        sum.noise += noise + 10 * gradientTolerance * std::abs(static_cast<double>(amount));
    }

    [[nodiscard]] std::vector<Gradient::Part> parts() const {
        std::vector<Gradient::Part> all;
        for (std::uint32_t index = 0; index < m_sums.size(); ++index)
            for (const auto& entry : m_sums[index]) {
                const Sum& sum = entry.second;
                all.push_back({index, entry.first.empty() ? Marking() : m_states.marking(sum.example, m_places),
                               static_cast<double>(sum.amount), std::abs(sum.correction) + sum.noise});
            }
        return all;
    }

private:
    struct Sum {
        StateIndex example = 0;
        long double amount = 0;
        double correction = 0;
        double noise = 0;
    };
    std::size_t m_places;
    const StateStore& m_states;
    std::vector<const CompiledExpression*> m_expressions;
    std::vector<std::map<std::vector<TokenCount>, Sum>> m_sums;
    std::vector<TokenCount> m_key;
};

class Adjoint {
public:
    Adjoint(const CompiledNet& net, const MarkovModel& model, const std::vector<bool>& isVanishing,
            const std::vector<double>& ofTerms, const Job& job)
        : m_net(net), m_model(model), m_chain(model.chain), m_isVanishing(isVanishing), m_ofTerms(ofTerms), m_job(job),
          m_perFiring(net.transitions.size()), m_speeds(net, *model.states, speedsOf(net)),
          m_terms(net, *model.states, termsOf(net)) {
        for (std::size_t term = 0; term < net.terms.size(); ++term)
            if (net.terms[term].kind == MeasureTerm::Kind::Throughput)
                m_perFiring[net.terms[term].index] += ofTerms[term];
    }

    Result<Gradient> run() {
        const auto longRun = solveLongRun(m_chain, m_model.initial,
                                          {.tolerance = gradientTolerance, .bytesInUse = m_model.bytes()}, m_job);
        if (!longRun)
            return longRun.errors();
        std::vector<double> worth(longRun->components->count());
        for (const LongRun::Class& recurrent : longRun->classes) {
            const auto mean = addClass(*longRun, recurrent);
            if (!mean)
                return mean.errors();
            worth[recurrent.component] = *mean;
        }
        if (const auto added = longRun->classes.size() > 1 ? addAbsorption(*longRun, worth) : Done{}; !added)
            return added.errors();
        return Gradient{m_speeds.parts(), m_terms.parts()};
    }

private:
    static std::vector<const CompiledExpression*> speedsOf(const CompiledNet& net) {
        std::vector<const CompiledExpression*> speeds;
        for (const CompiledTransition& transition : net.transitions)
            speeds.push_back(transition.isImmediate() ? &transition.weight : &transition.rate);
        return speeds;
    }

    static std::vector<const CompiledExpression*> termsOf(const CompiledNet& net) {
        std::vector<const CompiledExpression*> terms;
        for (const MeasureTerm& term : net.terms)
            terms.push_back(&term.ofMarking);
        return terms;
    }

    [[nodiscard]] double rewardOf(std::uint32_t rate) const {
        const std::uint32_t counter = (*m_model.labels)[rate].counter;
        return counter < m_perFiring.size() ? m_perFiring[counter] : 0;
    }

    /// Calls `use(source, rate)` for the edges into a state and for its loops.
    void forEachStepInto(StateIndex state, const std::function<void(StateIndex, std::uint32_t)>& use) const {
        m_chain.forEachInto(state, use);
        if (const StateTallies& loops = *m_model.tallies; !loops.first.empty())
            for (std::size_t i = loops.first[state]; i < loops.first[state + 1]; ++i)
                use(state, loops.rateIndices[i]);
    }

    /// For a step taken at `weight` times its rate, between two states of the chain that `values` is of.
    void addStep(StateIndex source, std::uint32_t rate, double weight, const RelativeValues& values, StateIndex from,
                 StateIndex to, double reward) {
        const TransitionIndex cause = (*m_model.labels)[rate].cause;
        if (cause == noTransition)
            return;
        const double flow = weight * m_chain.rates()[rate];
        const long double size = std::abs(values.value[to]) + std::abs(values.value[from]);
        m_speeds.add(cause, source, flow * (values.value[to] - values.value[from] + reward),
                     flow * (values.lastCorrection[to] - values.lastCorrection[from]),
                     flow * static_cast<double>(16 * std::numeric_limits<long double>::epsilon() * size));
    }

    /// Adds what happens within a class, and gives its mean reward.
    Result<double> addClass(const LongRun& longRun, const LongRun::Class& recurrent) {
        std::vector<StateIndex> members;
        std::ranges::copy(longRun.components->members(recurrent.component), std::back_inserter(members));
        const bool isAll = members.empty();
        for (StateIndex state = 0; isAll && state < m_chain.size(); ++state)
            members.push_back(state);
        const auto positionOf = [&](StateIndex state) {
            return isAll ? state : static_cast<StateIndex>(std::ranges::lower_bound(members, state) - members.begin());
        };
        std::vector<double> probability;
        long double lasting = 0;
        for (const StateIndex state : members) {
            probability.push_back(longRun.withinClass[state]);
            lasting += m_isVanishing[state] ? 0 : probability.back();
        }
        const auto weightOf = [&](StateIndex state) {
            return static_cast<double>(recurrent.probability * longRun.withinClass[state] / lasting);
        };

        std::vector<double> reward(members.size());
        for (const StateIndex state : members) {
            forEachStepInto(state, [&](StateIndex source, std::uint32_t rate) {
                if (longRun.withinClass[source] > 0)
                    reward[positionOf(source)] += m_chain.rates()[rate] * rewardOf(rate);
            });
            if (!m_isVanishing[state])
                reward[positionOf(state)] += addMarking(state, weightOf(state));
        }
        // Counted from the likeliest state's reward, an availability near 1 keeps the digits of what it lacks.
        std::size_t likeliest = 0;
        for (std::size_t i = 0; i < members.size(); ++i)
            if (!m_isVanishing[members[i]] &&
                (m_isVanishing[members[likeliest]] || probability[i] > probability[likeliest]))
                likeliest = i;
        const double anchor = reward[likeliest];
        long double mean = 0;
        for (std::size_t i = 0; i < members.size(); ++i)
            mean += probability[i] * (reward[i] -= m_isVanishing[members[i]] ? 0 : anchor) / lasting;
        for (std::size_t i = 0; i < members.size(); ++i)
            reward[i] -= m_isVanishing[members[i]] ? 0 : static_cast<double>(mean);

        const auto values = isAll ? solvePoissonEquation(m_chain, probability, reward, m_job)
                                  : solvePoissonEquation(longRun.components->restricted(m_chain, recurrent.component),
                                                         probability, reward, m_job);
        if (!values)
            return values.errors();
        for (const StateIndex state : members)
            forEachStepInto(state, [&](StateIndex source, std::uint32_t rate) {
                if (longRun.withinClass[source] > 0)
                    addStep(source, rate, weightOf(source), *values, positionOf(source), positionOf(state),
                            rewardOf(rate));
            });
        return static_cast<double>(anchor + mean);
    }

    /// Adds a tangible state's part in the terms, and gives the reward of its marking.
    double addMarking(StateIndex state, double weight) {
        const Marking marking = m_model.states->marking(state, m_net.places.size());
        double reward = 0;
        for (std::uint32_t term = 0; term < m_net.terms.size(); ++term) {
            if (m_net.terms[term].kind == MeasureTerm::Kind::Mean && m_ofTerms[term] != 0) {
                reward += m_ofTerms[term] * m_net.terms[term].ofMarking(marking.data());
                m_terms.add(term, state, weight * m_ofTerms[term], 0, 0);
            }
        }
        return reward;
    }

    /// Adds what the steps before the classes do to their probabilities. `worth` is each one's mean reward.
    Result<Done> addAbsorption(const LongRun& longRun, const std::vector<double>& worth) {
        const ChainComponents& components = *longRun.components;
        const RestartingChain restarting(m_chain, components, m_model.initial);
        const auto shares = solveIrreducible(
            restarting.chain(), {.tolerance = gradientTolerance, .bytesInUse = 2 * m_model.bytes()}, m_job);
        if (!shares)
            return shares.errors();
        std::vector<double> reward(restarting.chain().size());
        for (const LongRun::Class& recurrent : longRun.classes) {
            const double beyond = worth[recurrent.component] - worth[longRun.classes[0].component];
            reward[restarting.numberOf(components.members(recurrent.component)[0])] = beyond;
            reward.back() -= recurrent.probability * beyond;
        }
        const auto values = solvePoissonEquation(restarting.chain(), shares->probability, reward, m_job);
        if (!values)
            return values.errors();
        for (StateIndex state = 0; state < m_chain.size(); ++state)
            m_chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
                const StateIndex from = restarting.numberOf(source);
                if (longRun.withinClass[source] == 0)
                    addStep(source, rate, shares->probability[from] / shares->probability.back(), *values, from,
                            restarting.numberOf(state), 0);
            });
        return Done{};
    }

    const CompiledNet& m_net;
    const MarkovModel& m_model;
    const Chain& m_chain;
    const std::vector<bool>& m_isVanishing;
    const std::vector<double>& m_ofTerms;
    const Job& m_job;
    std::vector<double> m_perFiring;
    PartSums m_speeds;
    PartSums m_terms;
};

} // namespace

Result<Gradient> StoredEngine::gradient(const CompiledNet& net, const std::vector<double>& ofTerms, const Job& job) {
    const auto rule = makeRule(net, Purpose::LongRun);
    UnreducedRecorder sink(job.limits().threads);
    auto exploration = rule ? explore(**rule, sink, job) : rule.errors();
    if (!exploration)
        return exploration.errors();
    MarkovModel model{std::make_shared<const StateStore>(std::move(exploration->states)),
                      std::move(exploration->initial)};
    if (const auto finished = sink.recorder.finish(model, job); !finished)
        return finished.errors();
    return Adjoint(net, model, sink.isVanishing, ofTerms, job).run();
}

} // namespace tangible
