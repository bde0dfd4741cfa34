#include "core/semantics/timed/local_choice.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

/// Each contender's share of the weights.
std::vector<double> sharesOf(const LocalChoice& choice) {
    std::vector<double> shares;
    shares.reserve(choice.contenders.size());
    long double total = 0;
    for (const Contender& contender : choice.contenders) {
        shares.push_back(choice.reader.enabling(contender, choice.marking).weight);
        total += shares.back();
    }
    for (double& share : shares)
        share = static_cast<double>(share / total);
    return shares;
}

/// Steps through the ways to split a sum over the entries, from all in the first to all in the last.
bool nextSplit(std::vector<TokenCount>& counts) {
    const TokenCount last = std::exchange(counts.back(), 0);
    const auto donor = std::find_if(counts.rbegin(), counts.rend(), [](TokenCount count) { return count > 0; });
    if (donor == counts.rend())
        return false;
    --*donor;
    *donor.base() = last + 1;
    return true;
}

} // namespace

void LocalChoice::step(std::size_t sets) {
    constexpr std::size_t stepsBetweenChecks = 4096;
    if (sets > limits.mostSets) {
        const CompiledTransition& first = reader.net().compiled().transitions[contenders.front().transition];
        throw TimedFault{{Status::LimitReached,
                          msg("In the marking (%1), '%2' and the transitions in conflict with it can start in more "
                              "than %3 ways. Use fewer tokens, or let them choose one at a time.",
                              describeMarking(reader.net().compiled(), marking.data()), first.name, limits.mostSets),
                          {first.id}}};
    }
    if (++steps % stepsBetweenChecks != 0)
        return;
    if (auto limit = limits.job.overMemory(sets * (sizeof(StartSet) + contenders.size() * sizeof(Firings))))
        throw TimedFault{*limit};
    if (auto stop = limits.job.interruption())
        throw TimedFault{*stop};
}

long double logChoose(std::int64_t n, std::int64_t k) {
    const auto logFactorial = [](std::int64_t m) {
        int sign = 0; // std::lgamma would write this to a global.
        return ::lgammal_r(static_cast<long double>(m + 1), &sign);
    };
    return k == 0 || k == n ? 0 : logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}

TokenCount independentPicks(const LocalChoice& choice) {
    const TimedNet& net = choice.reader.net();
    const bool gtpn = net.semantics() == Semantics::Gtpn;
    const std::vector<PlaceTokens>& takes = net[choice.contenders.front().transition].takes;
    if (takes.empty() || (gtpn && (takes.size() > 1 || takes.front().tokens > 1)))
        return 0;
    TokenCount picks = unlimited;
    for (const PlaceTokens& arc : takes)
        picks = std::min(picks, choice.marking[arc.place] / arc.tokens);
    for (const Contender& contender : choice.contenders) {
        const TimedTransition& transition = net[contender.transition];
        // Under `gtpn` everything is read once, so expressions are as good as constants.
        const bool steady = gtpn ? net.compiled().transitions[contender.transition].combinations &&
                                       choice.reader.takes(contender.transition, choice.marking) == takes
                                 : transition.isPlain();
        if (!steady || transition.takes != takes || transition.servers - contender.running < picks)
            return 0;
    }
    return picks;
}

std::vector<StartSet> pickOutcomes(LocalChoice choice, TokenCount picks) {
    const std::vector<double> shares = sharesOf(choice);
    const auto others = static_cast<std::int64_t>(shares.size()) - 1;
    const long double ways = std::exp(logChoose(picks + others, others));
    choice.step(static_cast<std::size_t>(std::min(ways, 1e12L)));
    std::vector<StartSet> sets;
    std::vector<TokenCount> counts(shares.size());
    counts.front() = picks;
    do {
        choice.step(sets.size());
        StartSet& set = sets.emplace_back();
        long double logProbability = 0;
        TokenCount left = picks;
        for (std::size_t i = 0; i < counts.size(); left -= counts[i++]) {
            if (counts[i] == 0)
                continue;
            logProbability += logChoose(left, counts[i]) + counts[i] * std::log(static_cast<long double>(shares[i]));
            choice.reader.addStarts(choice.contenders[i].transition, counts[i], choice.marking, set);
        }
        set.probability = static_cast<double>(std::exp(logProbability));
    } while (nextSplit(counts));
    return sets;
}

void drawPicks(const LocalChoice& choice, TokenCount picks, const UniformDraw& uniform, StartSet& set) {
    const std::vector<double> shares = sharesOf(choice);
    std::vector<TokenCount> counts(shares.size());
    for (TokenCount pick = 0; pick < picks; ++pick)
        ++counts[drawIndex(uniform, shares.size(), 1, [&](std::size_t i) { return shares[i]; })];
    for (std::size_t i = 0; i < counts.size(); ++i)
        if (counts[i] > 0)
            choice.reader.addStarts(choice.contenders[i].transition, counts[i], choice.marking, set);
}

} // namespace tangible
