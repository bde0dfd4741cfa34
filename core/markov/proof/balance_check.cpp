#include "core/markov/proof/balance_check.h"

#include "core/support/compensated_sum.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// Covers the few roundings in working out a bound.
constexpr double boundMargin = 1 + 1e-6;

} // namespace

BalanceCheck::BalanceCheck(ChainShare& share, double rateError) : m_share(share), m_rateError(rateError) {
    std::vector<double> edgesOut(share.slotCount());
    share.chain().visit([&, edges = share.chain().edgeCount()](const auto view) {
        for (std::size_t edge = 0; edge < edges; ++edge)
            ++edgesOut[view.source(edge)];
    });
    share.addToOwners(edgesOut.data());
    m_mostEdgesOut = share.peers().maxOf(edgesOut.empty() ? 0 : std::ranges::max(edgesOut));
}

// Each rate is cut at a fixed place below its state's exit rate. The upper parts then add up exactly, in any order
// and on any process.
void BalanceCheck::findExitRemainders() {
    const Chain& chain = m_share.chain();
    std::vector<double> cutter(m_share.slotCount());
    for (std::size_t state = 0; state < chain.size(); ++state)
        cutter[state] = std::ldexp(4, std::ilogb(chain.exitRates()[state]));
    m_share.spread(cutter.data());
    std::vector<double> upper(cutter.size());
    m_exitRemainders.assign(cutter.size(), 0);
    for (std::size_t state = 0; state < chain.size(); ++state) {
        chain.forEachInto(state, [&](StateIndex source, std::uint32_t rate) {
            const double part = (chain.rates()[rate] + cutter[source]) - cutter[source];
            upper[source] += part;
            m_exitRemainders[source] += chain.rates()[rate] - part;
        });
    }
    m_share.addToOwners(upper.data());
    m_share.addToOwners(m_exitRemainders.data());
    for (std::size_t state = 0; state < chain.size(); ++state)
        m_exitRemainders[state] += upper[state] - chain.exitRates()[state];
}

template <typename View>
BalanceCheck::Balance BalanceCheck::balanceOf(const View& view, std::size_t state, const double* high,
                                              const double* low) const {
    const std::size_t begin = view.first[state];
    const std::size_t end = view.first[state + 1];
    const double exitRate = m_share.chain().exitRates()[state];
    const double outflow = high[state] * exitRate;
    double inflow = 0;
    for (std::size_t edge = begin; edge < end; ++edge)
        inflow += high[view.source(edge)] * view.rate(edge);
    const double ofInflow = (static_cast<double>(end - begin) + 2) * unitRoundoff;
    const double ofOutflow = (m_mostEdgesOut + 2) * unitRoundoff;
    const double ofRates = m_rateError * (inflow + outflow) + std::numeric_limits<double>::min(); // And of underflow.
    if (!low)
        return {inflow - outflow, boundMargin * (ofInflow * inflow + ofOutflow * outflow + ofRates)};

    CompensatedSum net;
    net.addProduct(-high[state], exitRate);
    net.addSmall(-low[state] * exitRate - high[state] * m_exitRemainders[state]);
    for (std::size_t edge = begin; edge < end; ++edge) {
        net.addProduct(high[view.source(edge)], view.rate(edge));
        net.addSmall(low[view.source(edge)] * view.rate(edge));
    }
    const double secondOrder = 16 * (ofInflow + ofOutflow) * (ofInflow + ofOutflow) * (inflow + outflow);
    return {net.value(), boundMargin * (unitRoundoff * std::abs(net.value()) + secondOrder + ofRates)};
}

/// Calls `use(part, view, state, balance)`.
template <typename Use>
void BalanceCheck::forEachState(const ProposedWeights& weights, Use use) {
    const Chain& chain = m_share.chain();
    const bool isFine = m_share.peers().maxOf(weights.low.empty() ? 0 : 1) != 0;
    if (isFine && m_share.peers().maxOf(m_exitRemainders.empty() ? 0 : 1) == 0)
        findExitRemainders();
    const unsigned parts = m_share.team().partsFor(chain.edgeCount(), 100'000);
    m_share.team().run(parts, [&](unsigned part) {
        chain.visit([&, range = partOf(chain.size(), part, parts)](const auto view) {
            for (std::size_t state = range.first; state < range.second; ++state)
                use(part, view, state,
                    balanceOf(view, state, weights.high.data(), isFine ? weights.low.data() : nullptr));
        });
    });
}

std::vector<double> BalanceCheck::imbalances(const ProposedWeights& weights, Imbalance kind) {
    std::vector<double> found(m_share.chain().size());
    forEachState(weights, [&](unsigned, const auto&, std::size_t state, Balance balance) {
        found[state] = kind == Imbalance::Signed ? balance.net : std::abs(balance.net) + balance.slack;
    });
    return found;
}

double BalanceCheck::sumOf(std::span<const double> bySlot) {
    CompensatedSum own;
    for (const double value : bySlot.first(m_share.chain().size()))
        own.add(value);
    CompensatedSum all;
    for (const double value : m_share.peers().concatenate({own.value()}))
        all.add(value);
    return all.value();
}

ErrorBound BalanceCheck::verify(const ProposedWeights& weights, std::span<const double> certificate,
                                std::optional<StateIndex> pinned) {
    struct alignas(64) Worst {
        double multiple = 0; ///< Of the certificate, that outweighs the imbalances.
        double relative = 0; ///< Of the certificate to the weights.
        double faint = 0;    ///< The sum of the certificate where the weights are too small for that.
    };
    std::vector<Worst> parts(m_share.team().size());
    forEachState(weights, [&](unsigned part, const auto& view, std::size_t state, Balance ofWeights) {
        const double weight = weights.high[state];
        const double y = certificate[state];
        const Balance ofCertificate = balanceOf(view, state, certificate.data(), nullptr);
        const double surplus = -ofCertificate.net - ofCertificate.slack;
        const double imbalance = std::abs(ofWeights.net) + ofWeights.slack;
        const bool isSplit = weights.low.empty() || std::abs(weights.low[state]) <= 2 * unitRoundoff * weight;
        const bool holds = state == pinned ? y == 0 : y >= 0 && surplus > 0 && imbalance < HUGE_VAL;
        Worst& worst = parts[part];
        if (!holds || !isSplit || !(weight > 0))
            worst.multiple = HUGE_VAL;
        else if (state != pinned)
            worst.multiple = std::max(worst.multiple, imbalance / surplus);
        if (weight >= leastProvedWeight)
            worst.relative = std::max(worst.relative, y / weight);
        else
            worst.faint += y;
    });
    ProcessGroup& peers = m_share.peers();
    const double multiple = boundMargin * peers.maxOf(std::ranges::max(parts, {}, &Worst::multiple).multiple);
    const double relative = peers.maxOf(std::ranges::max(parts, {}, &Worst::relative).relative);
    const double faint = peers.sumOf(std::accumulate(parts.begin(), parts.end(), 0.0,
                                                     [](double sum, const Worst& part) { return sum + part.faint; }));
    const double total = sumOf(weights.high);
    const double ofTotal = multiple * sumOf(certificate) / total;
    if (peers.sumOf(pinned ? 1 : 0) != 1 || !(ofTotal < 0.5))
        return ErrorBound::none();
    // Dropping the low parts, summing and dividing round a dozen times at most.
    const double states = peers.sumOf(static_cast<double>(m_share.chain().size()));
    const double roundings = 12 + states * states * unitRoundoff;
    return combined({multiple * relative, multiple * faint / total},
                    {ofTotal / (1 - ofTotal) * boundMargin + afterRoundings(roundings)});
}

std::vector<double> BalanceCheck::normalised(ProposedWeights weights) {
    const double total = sumOf(weights.high);
    weights.high.resize(m_share.chain().size());
    for (double& weight : weights.high)
        weight /= total;
    return std::move(weights.high);
}

} // namespace tangible
