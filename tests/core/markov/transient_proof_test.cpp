#include "core/markov/transient/transient.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>
#include <cmath>
#include <gmpxx.h>

namespace tangible::test {
namespace {

constexpr mp_bitcnt_t manyBits = 1200;

/// exp(-x), in many bits, by its series and squaring.
mpf_class decayOf(const mpf_class& x) {
    constexpr int halvings = 120;
    mpf_class sum(1, manyBits);
    mpf_class term(1, manyBits);
    const mpf_class small(x >> halvings, manyBits);
    for (int k = 1; k < 30; ++k) {
        term *= -small / k;
        sum += term;
    }
    for (int i = 0; i < halvings && sum > 1e-300; ++i)
        sum *= sum;
    return sum > 1e-300 ? sum : mpf_class(0, manyBits);
}

using UnitRates = std::vector<std::pair<double, double>>;

Chain independentUnits(const UnitRates& rates) {
    std::vector<ChainEdge> edges;
    for (StateIndex state = 0; state < 1U << rates.size(); ++state)
        for (std::size_t unit = 0; unit < rates.size(); ++unit)
            edges.push_back(
                {state, state ^ (1U << unit), (state >> unit & 1U) != 0 ? rates[unit].second : rates[unit].first});
    return chainOf(1U << rates.size(), edges);
}

/// Each unit is down with the probability f / (f + r) (1 - exp(-(f + r) t)).
bool holdsClosedForm(const UnitRates& rates, double time, const Evolution& evolution) {
    std::vector<mpf_class> down;
    for (const auto& [fail, mend] : rates) {
        const mpf_class sum(mpf_class(fail, manyBits) + mend, manyBits);
        down.emplace_back(fail / sum * (1 - decayOf(mpf_class(sum * time, manyBits))), manyBits);
    }
    for (std::size_t state = 0; state < evolution.probability.size(); ++state) {
        mpf_class exact(1, manyBits);
        for (std::size_t unit = 0; unit < rates.size(); ++unit)
            exact *= (state >> unit & 1U) != 0 ? down[unit] : mpf_class(1 - down[unit], manyBits);
        const double found = evolution.probability[state];
        const double further = evolution.stateErrors.empty() ? 0 : evolution.stateErrors[state];
        if (abs(exact - found) > found * evolution.bound.relative + evolution.bound.absolute + further)
            return false;
    }
    return true;
}

} // namespace

class TransientProofTest : public QObject {
    Q_OBJECT
private slots:
    void closedFormsLieWithinTheBounds() {
        using Choice = TransientOptions::Choice;
        std::mt19937 random(2);
        const auto between = [&](double low, double high) {
            return std::pow(10, std::uniform_real_distribution(low, high)(random));
        };
        for (int round = 0; round < 90; ++round) {
            const Choice choice =
                std::array{Choice::UniformisationOnly, Choice::SquaringOnly, Choice::Automatic}.at(round % 3);
            const double fastest = choice == Choice::UniformisationOnly ? 1 : 7;
            UnitRates rates;
            for (int unit = 0; unit < 2 + round % 4; ++unit)
                rates.emplace_back(between(-12, 0), unit == 0 && round % 5 == 0 ? 0 : between(-3, fastest));
            const std::vector<double> times{between(-9, -1), between(-1, 1), between(1, fastest + 2)};
            const bool rareStates = round % 2 == 0;
            std::vector<bool> held;
            ErrorBound last;
            const auto method =
                solveTransient(independentUnits(rates), {{0, 1}}, times, {.choice = choice, .rareStates = rareStates},
                               Job(), [&](std::size_t i, const Evolution& evolution) {
                                   held.push_back(holdsClosedForm(rates, times[i], evolution));
                                   last = evolution.bound;
                                   return Done{};
                               });
            QVERIFY2(method.ok(), method.message().c_str());
            QVERIFY2(held == std::vector<bool>(3, true), qPrintable(QString::number(round)));
            QCOMPARE(last.guarantee, Guarantee::Proved);
            QVERIFY2(last.relative <= 1e-8, qPrintable(QString("%1 %2").arg(round).arg(last.relative)));
            QCOMPARE_LE(last.absolute, rareStates ? 1e-100 : 1e-18);
        }
    }

    void projectionIsEstimatedButKeepsRareStates() {
        const UnitRates rates{{1e-5, 1}, {2e-5, 1}, {1e-4, 1e-4}, {1e-4, 3600}, {3e-5, 1}, {1e-7, 2}};
        const std::vector<double> times{5000};
        Evolution found;
        const auto method = solveTransient(independentUnits(rates), {{0, 1}}, times,
                                           {.choice = TransientOptions::Choice::KrylovOnly, .rareStates = true}, Job(),
                                           [&](std::size_t, const Evolution& evolution) {
                                               found = evolution;
                                               return Done{};
                                           });
        QVERIFY2(method.ok(), method.message().c_str());
        QCOMPARE(found.bound.guarantee, Guarantee::Estimated);
        QVERIFY(holdsClosedForm(rates, 5000, found));
        QCOMPARE_LE(found.stateErrors.back() + found.bound.absolute, 1e-8 * found.probability.back());
    }

    void aPassageKeepsItsDigitsFarDown() { // P(Poisson(1e-3) >= 20), of which the first terms are enough.
        const auto findings =
            analyse(sketch("arrive: -> p"), "passage", {{"until", {"#p == 20"}}, {"time", {"0,1e-3"}}});
        const double exact = std::exp(-1e-3) * 1e-60 / std::tgamma(21) * (1 + 1e-3 / 21 + 1e-6 / 21 / 22);
        QCOMPARE(numberAt(*findings, "points.0.probability"), 0.0);
        QVERIFY(isClose(numberAt(*findings, "points.1.probability"), exact));
        QCOMPARE(findings->guarantee, std::optional(Guarantee::Proved));
        QVERIFY(findings->warnings.empty());
    }

    void aPassageSaysWhenVanishingMarkingsDecide() { // One alarm in a hundred lasts.
        const Net net = sketch("calm = 1; ring: calm -> alarm deciding; dismiss: alarm deciding -> calm | weight=99; "
                               "confirm: deciding -> real | weight=1");
        const auto fleeting = analyse(net, "passage", {{"until", {"#alarm > 0"}}});
        QVERIFY(isClose(numberAt(*fleeting, "mean"), 1));
        QVERIFY(describe(fleeting->warnings).find("vanishing") != std::string::npos);
        const auto lasting = analyse(net, "passage", {{"until", {"#alarm > 0 && tangible"}}});
        QVERIFY(isClose(numberAt(*lasting, "mean"), 100));
        QVERIFY(lasting->warnings.empty());
        const Net passing = sketch("s = 1; a: s -> goal mid; b: mid -> | weight=1");
        QVERIFY(analyse(passing, "passage", {{"until", {"#goal > 0"}}})->warnings.empty());
    }
};

TANGIBLE_TEST(TransientProofTest)

} // namespace tangible::test

#include "transient_proof_test.moc"
