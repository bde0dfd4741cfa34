#pragma once

#include "core/transform/derived_net.h"
#include "core/transform/reduction/sums.h"

#include <map>
#include <vector>

namespace tangible::reduction {

/// A marking in terms of an earlier one: the places that differ from it.
using State = std::map<PlaceIndex, Sum>;

/// The firing rule on markings that are not known, with the parameters left as names.
class SymbolicNet {
public:
    /// The multiplicities of all arcs between one place and one transition.
    struct Arcs {
        std::vector<Formula> inputs{};
        std::vector<Formula> outputs{};
        std::vector<Formula> inhibitors{};
    };
    struct Rule {
        std::map<PlaceIndex, Arcs> arcs{};
        std::set<PlaceIndex> reads{}; ///< The places on which its concession, weight or effect depends.
        bool weightGates = false;     ///< Its weight may be 0 where all else lets it fire.
        bool switchedOff = false;
        /// Immediate transitions of different parts never affect one another.
        TransitionIndex part = 0;
        /// The first of the immediate transitions that are always enabled together with it.
        TransitionIndex choice = 0;
    };

    /// Both must outlive it. What it assumes of the parameters goes into `validity`.
    SymbolicNet(const CompiledNet& net, Validity& validity);

    [[nodiscard]] const CompiledNet& net() const { return *m_net; }
    [[nodiscard]] const Net& source() const { return *m_net->source; }
    [[nodiscard]] Atoms& atoms() { return m_atoms; }
    [[nodiscard]] Validity& validity() const { return *m_validity; }
    [[nodiscard]] const Rule& rule(TransitionIndex t) const { return m_rules[t]; }
    /// The immediate transitions that can fire at all, and those of them that read a place.
    [[nodiscard]] const std::vector<TransitionIndex>& immediates() const { return m_immediates; }
    [[nodiscard]] const std::vector<TransitionIndex>& readersOf(PlaceIndex p) const { return m_readers[p]; }

    /// From now on the place is taken to be empty in the earlier marking.
    void setVanishing(PlaceIndex p) { m_vanishing[p] = true; }
    [[nodiscard]] bool isVanishing(PlaceIndex p) const { return m_vanishing[p]; }

    [[nodiscard]] State initialState();
    [[nodiscard]] Sum tokens(const State& state, PlaceIndex p) const;
    /// The formula as it reads in `state`.
    [[nodiscard]] Formula restated(const Formula& formula, const State& state) const;
    [[nodiscard]] Sum count(const Formula& formula, const State& state);
    [[nodiscard]] Sum count(const std::vector<Formula>& formulas, const State& state);

    /// What gives the transition concession, a timed one's rate aside; nothing if it cannot have it.
    [[nodiscard]] std::optional<Conditions> conditions(TransitionIndex t, const State& state);
    [[nodiscard]] State fired(TransitionIndex t, const State& state);
    [[nodiscard]] Sum weight(TransitionIndex t, const State& state);
    /// Whether a rate or weight is positive wherever the arcs of its transition are met, while the parameters that it
    /// names stay positive. If so, `validity` requires that of them.
    bool staysPositive(TransitionIndex t, const Formula& formula);

private:
    void findReads(TransitionIndex t);
    void judgeWeights();
    void findParts();
    void addTruth(const Formula& formula, const State& state, Conditions& conditions);
    [[nodiscard]] std::optional<Sum> linear(const Syntax& syntax, const State& state, Atoms::Kind kind);
    bool addComparisons(const Syntax& syntax, const State& state, Conditions& conditions);

    const CompiledNet* m_net;
    Validity* m_validity;
    Atoms m_atoms;
    std::vector<Rule> m_rules;
    std::vector<TransitionIndex> m_immediates;
    std::vector<std::vector<TransitionIndex>> m_readers;
    std::vector<bool> m_vanishing;
};

} // namespace tangible::reduction
