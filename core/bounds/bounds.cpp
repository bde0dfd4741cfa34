#include "core/bounds/bounds.h"

#include "core/bounds/sizing.h"
#include "core/bounds/throughput_proofs.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tangible::bounds {
namespace {

/// Runs the stages on the prepared net, and puts what they prove in terms of the user's.
class BoundsRun {
public:
    BoundsRun(PreparedNet net, const BoundsOptions& options, const Job& job)
        : m_net(std::move(net)), m_own(*m_net.original), m_options(options), m_job(job) {}

    Result<Bounds> run() {
        if (m_net.transitionCount() > 0) {
            for (const auto stage : {&BoundsRun::findFacts, &BoundsRun::findLimits, &BoundsRun::findProofs}) {
                if (const auto done = (this->*stage)(); !done)
                    return done.errors();
            }
        } else {
            reportLimits();
        }
        for (const auto stage : {&BoundsRun::reportThroughputs, &BoundsRun::reportTokens, &BoundsRun::reportSizing})
            if (const auto done = (this->*stage)(); !done)
                return done.errors();
        if (auto interruption = m_job.interruption())
            return *interruption;
        reportBottleneck();
        explainGaps();
        return std::move(m_bounds);
    }

private:
    Result<Done> findFacts() {
        m_job.report({.stage = msg("Examining the structure")});
        auto facts = establishFacts(m_net, m_options.effort, m_job);
        if (!facts)
            return facts.errors();
        m_facts = std::move(*facts);
        return Done{};
    }

    [[nodiscard]] const MarkedGraph* graph() const { return m_facts.graph ? &*m_facts.graph : nullptr; }

    Result<Done> findLimits() {
        m_job.report({.stage = msg("Bounding the places")});
        auto limits = tokenLimits(m_net, graph(), m_options.effort, m_job);
        if (!limits)
            return limits.errors();
        m_limits = std::move(*limits);
        reportLimits();
        assumeFastest(m_net, m_bounds.placeBounds);
        return Done{};
    }

    void reportLimits() {
        for (PlaceIndex p = 0; p < m_own.places.size(); ++p) {
            const TokenCount capacity = m_own.places[p].capacity;
            m_bounds.placeBounds.push_back(m_net.constantPlaces[p] ? m_own.initialMarking[p]
                                           : capacity == unlimited ? noBound
                                                                   : capacity);
        }
        for (PlaceIndex p = 0; p < m_net.placeCount(); ++p) {
            if (const PlaceOrigin& origin = m_net.origins[p]; origin.kind == PlaceOrigin::Kind::Tokens)
                m_bounds.placeBounds[origin.own] =
                    std::min(m_bounds.placeBounds[origin.own], m_limits.tokens[p].value_or(noBound));
        }
        // Free room stops a transition but does not count towards its enabling degree.
        for (TransitionIndex own = 0; own < m_own.transitions.size(); ++own) {
            const auto t = m_net.transitionOf[own];
            double degree = t ? m_limits.degree[*t].value_or(noBound) : 0;
            if (t && std::ranges::any_of(m_net.inputsOf(*t), [&](const IntegerMatrix::Entry& input) {
                    return m_net.origins[input.index].kind != PlaceOrigin::Kind::Tokens;
                }))
                degree = noBound;
            bool takes = !m_own.transitions[own].variableArcs.empty();
            for (const Link& link : m_own.transitions[own].links) {
                takes = takes || link.take > 0;
                if (link.take > 0)
                    degree = std::min(degree, std::floor(m_bounds.placeBounds[link.place] / link.take));
            }
            m_bounds.enablingBounds.push_back(takes ? degree : std::min(degree, 1.0));
        }
        m_cutShort = std::ranges::count(m_limits.tokens, std::optional<double>()) > 0;
    }

    Result<Done> findProofs() {
        m_job.report({.stage = msg("Bounding the throughputs")});
        auto proofs = proveThroughputs(m_net, m_facts, m_limits, m_options.effort, m_job);
        if (!proofs)
            return proofs.errors();
        m_proofs = std::move(*proofs);
        return Done{};
    }

    template <typename Figure>
    [[nodiscard]] std::vector<Figure> ofOwnTransitions(const std::vector<Figure>& figures, const Figure& off) const {
        std::vector<Figure> own;
        for (const std::optional<TransitionIndex>& t : m_net.transitionOf)
            own.push_back(t ? figures[*t] : off);
        return own;
    }

    Result<Done> reportThroughputs() {
        const auto best = tightest(m_proofs.byMethod, m_net.transitionCount());
        if (!best)
            return best.errors();
        for (const ThroughputBound& bound : *best) {
            m_slowest.push_back(bound.interval.low);
            m_fastest.push_back(bound.interval.high);
        }
        m_bounds.throughput = ofOwnTransitions(*best, {{0, 0}, BoundMethod::SwitchedOff, BoundMethod::SwitchedOff});
        for (const auto& [method, intervals] : m_proofs.byMethod)
            m_bounds.byMethod[method] = ofOwnTransitions(intervals, {0, 0});
        if (m_facts.proportions.unique)
            m_bounds.visitRatios = ofOwnTransitions(m_facts.proportions.factor, 0.0);
        for (BufferFate fate : m_proofs.buffers) {
            const PlaceOrigin& origin = m_net.origins[fate.place];
            fate.place = origin.own;
            if (origin.kind == PlaceOrigin::Kind::Tokens)
                m_bounds.buffers.push_back(std::move(fate));
        }
        std::ranges::sort(m_bounds.buffers, {}, &BufferFate::place);
        return Done{};
    }

    /// Time passes only while no immediate transition can fire, so one that waits for nothing else keeps a place low.
    [[nodiscard]] double mostLeftWaiting(PlaceIndex place) const {
        double most = noBound;
        for (const Contact& contact : m_net.skeleton.ofPlace(place)) {
            const Service& service = m_net.services[contact.transition];
            if (contact.take > 0 && service.law == Service::Law::Immediate && !service.conditioned &&
                std::ranges::count_if(m_net.skeleton.ofTransition(contact.transition), &Contact::mayTake) == 1)
                most = std::min(most, contact.take - 1.0);
        }
        return most;
    }

    /// By Little's law again, from the mean tokens and the rate at which they leave.
    [[nodiscard]] ProvedRange stayIn(PlaceIndex place, const ProvedRange& tokens) const {
        ProvedRange leaving{0, 0};
        double visits = 0;
        for (const Contact& contact : m_net.skeleton.ofPlace(place)) {
            if (contact.take == 0)
                continue;
            leaving.low += contact.take * m_slowest[contact.transition];
            leaving.high += contact.take * m_fastest[contact.transition];
            visits += m_facts.proportions.unique ? contact.take * m_facts.proportions.factor[contact.transition] : 0;
        }
        if (leaving.high == 0)
            return {};
        ProvedRange stay{tokens.low / leaving.high, leaving.low > 0 ? tokens.high / leaving.low : noBound};
        if (visits > 0)
            stay.low = std::max(stay.low, m_net.heldAt(place, m_facts.proportions.factor) / visits);
        stay.high = std::max(stay.high, stay.low);
        return stay;
    }

    Result<Done> reportTokens() {
        m_job.report({.stage = msg("Bounding the mean tokens")});
        for (PlaceIndex p = 0; p < m_own.places.size(); ++p)
            m_bounds.meanTokens.push_back(
                {m_net.constantPlaces[p] ? m_bounds.placeBounds[p] : 0, m_bounds.placeBounds[p]});
        m_bounds.meanStay.resize(m_own.places.size());
        std::vector<double> least;
        for (PlaceIndex p = 0; p < m_net.placeCount(); ++p)
            least.push_back(m_net.heldAt(p, m_slowest));
        const auto most = mostMeanTokens(m_net, least, graph(), m_proofs.shift, m_options.effort, m_job);
        if (!most)
            return most.errors();
        m_cutShort = m_cutShort || std::ranges::count(*most, std::optional<double>()) > 0;
        for (PlaceIndex p = 0; p < m_net.placeCount(); ++p) {
            if (m_net.origins[p].kind != PlaceOrigin::Kind::Tokens)
                continue;
            ProvedRange& tokens = m_bounds.meanTokens[m_net.origins[p].own];
            tokens.high = std::min(tokens.high, (*most)[p].value_or(noBound));
            tokens.high = std::min(tokens.high, mostLeftWaiting(p));
            tokens.low = std::min(m_net.incidence.rows[p].empty() ? m_net.tokens(p) : least[p], tokens.high);
            if (!m_proofs.exactTokens.empty() && m_proofs.exactTokens[p])
                tokens = {*m_proofs.exactTokens[p], *m_proofs.exactTokens[p]};
            m_bounds.meanStay[m_net.origins[p].own] = stayIn(p, tokens);
        }
        return Done{};
    }

    Result<Done> reportSizing() {
        if (!m_options.sizing || !m_facts.proportions.unique || m_net.placeCount() == 0)
            return Done{};
        std::vector<double> throughput;
        for (const ProvedRange& interval : m_proofs.byMethod.at(BoundMethod::LinearProgram))
            throughput.push_back(interval.high);
        if (const double most = std::ranges::max(throughput); most == 0 || most == noBound)
            return Done{};
        m_job.report({.stage = msg("Looking for tokens to spare")});
        auto sizing =
            fewestResources(m_net, throughput, m_facts.rankTheorem ? LivenessProof::ByRankTheorem : LivenessProof::None,
                            m_options.effort, m_job);
        if (!sizing)
            return sizing.errors();
        m_bounds.sizing = std::move(*sizing);
        if (!m_bounds.sizing)
            m_bounds.notes.push_back(warning(
                msg("The net is too large to look for tokens to spare at once. The option 'exhaustive' does so.")));
        return Done{};
    }

    void reportBottleneck() {
        if (m_proofs.slowTransitions.empty())
            return;
        std::set<TransitionIndex> transitions;
        for (const TransitionIndex t : m_proofs.slowTransitions)
            transitions.insert(m_net.services[t].own);
        Bottleneck bottleneck{{transitions.begin(), transitions.end()}};
        for (const PlaceIndex p : m_proofs.slowPlaces)
            if (const PlaceOrigin& origin = m_net.origins[p]; origin.kind != PlaceOrigin::Kind::Internal)
                (origin.kind == PlaceOrigin::Kind::Tokens ? bottleneck.places : bottleneck.rooms).push_back(origin.own);
        m_bounds.bottleneck = std::move(bottleneck);
    }

    void explainGaps() {
        Diagnostics notes;
        Diagnostic unlimitedOnes = warning(msg("There is no upper bound where neither servers nor circulating tokens "
                                               "limit a throughput, or where no least time is known."));
        Diagnostic dying = warning(msg("Where the upper bound is 0, the transition cannot go on firing for ever."));
        bool lowerMissing = false;
        for (TransitionIndex t = 0; t < m_own.transitions.size(); ++t) {
            const ThroughputBound& bound = m_bounds.throughput[t];
            if (!bound.upperBy)
                unlimitedOnes.elements.emplace_back(m_own.transitions[t].id);
            if (!bound.lowerBy && bound.interval.high == 0)
                dying.elements.emplace_back(m_own.transitions[t].id);
            lowerMissing = lowerMissing || (!bound.lowerBy && bound.interval.high > 0);
        }
        if (lowerMissing) {
            Diagnostic note = m_facts.obstacle.value_or(warning(msg("Nothing that goes on firing takes time.")));
            note.message = msg("There is no lower bound. %1", note.message);
            notes.push_back(std::move(note));
        }
        for (Diagnostic* note : {&unlimitedOnes, &dying})
            if (!note->elements.empty())
                notes.push_back(std::move(*note));
        if (m_cutShort)
            notes.push_back(
                warning(msg("The net is too large to bound all its places at once. The option 'exhaustive' does so.")));
        m_bounds.notes.insert(m_bounds.notes.begin(), notes.begin(), notes.end());
    }

    PreparedNet m_net;
    const CompiledNet& m_own;
    const BoundsOptions& m_options;
    const Job& m_job;
    NetFacts m_facts;
    TokenLimits m_limits;
    ThroughputProofs m_proofs;
    std::vector<double> m_slowest; ///< The throughput bounds of the prepared net.
    std::vector<double> m_fastest;
    bool m_cutShort = false;
    Bounds m_bounds;
};

} // namespace
} // namespace tangible::bounds

namespace tangible {

Result<Bounds> computeBounds(const CompiledNet& net, const BoundsOptions& options, const Job& job) {
    auto prepared = bounds::prepareNet(net, job);
    if (!prepared)
        return prepared.errors();
    return bounds::BoundsRun(std::move(*prepared), options, job).run();
}

} // namespace tangible
