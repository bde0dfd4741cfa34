#include "core/support/text.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>
#include <cmath>

namespace tangible::test {
namespace {

const Data* entryCalled(const Findings& findings, const char* list, const std::string& name) {
    for (const Data& entry : std::get<Data::List>(findings.data.find(list)->value()))
        if (std::get<std::string>(entry.find("name")->value()) == name)
            return &entry;
    return nullptr;
}

double figureOfEntry(const Findings& findings, const char* list, const std::string& name, const char* key) {
    const Data* entry = entryCalled(findings, list, name);
    const auto* number = entry ? std::get_if<double>(&entry->find(key)->value()) : nullptr;
    return number ? *number : std::nan("");
}

double derivativeBy(const Findings& findings, const std::string& name) {
    return figureOfEntry(findings, "ranking", name, "derivative");
}

bool isByAdjointAlone(const Findings& findings) {
    return findings.method.str().find("differences") == std::string::npos;
}

} // namespace

class SensitivityTest : public QObject {
    Q_OBJECT
private slots:
    void aDowntimeKeepsItsDigits() { // 8760 f / (f + r), whose derivatives are 8760 (r, -f) / (f + r)^2.
        const auto findings =
            analyse(sketch("f := 1e-12; r := 2; up = 1; fail: up -> down | rate=f; mend: down -> up | rate=r; "
                           "downtime ~ 8760 * (1 - P{#up == 1})"),
                    "sensitivity");
        QVERIFY(isByAdjointAlone(*findings));
        QVERIFY(isClose(derivativeBy(*findings, "f"), 8760 / 2.0));
        QVERIFY(isClose(derivativeBy(*findings, "r"), -8760 * 1e-12 / 4));
    }

    void weightsMeansAndDerivedParametersAreFollowed() {
        // A cycle lasts 1 / a + m w / (w + 3), where a = 2 b, so it runs at 1 / 1.5 with the derivatives below.
        Net net = sketch("b := 1; a := 2 * b; w := 1; m := 4; price := 5; idle = 1; go: idle -> fork | rate=a; "
                         "long: fork -> busy | weight=w; short: fork -> idle | weight=3; work: busy -> idle; income ~ "
                         "price * X{go}");
        Transition& work = *net.transitions.find(net.named("work").transition());
        work.kind = TransitionKind::General;
        work.distribution = {"erlang", {{"stages", {}, {{"3"}}}, {"mean", {}, {{"m"}}}}};
        const auto findings = analyse(net, "sensitivity");
        QVERIFY2(findings.ok(), findings.message().c_str());
        QVERIFY(isByAdjointAlone(*findings));
        const double perCycleTime = -5 / (1.5 * 1.5);
        QVERIFY(isClose(derivativeBy(*findings, "a"), perCycleTime * -0.25));
        QVERIFY(isClose(derivativeBy(*findings, "b"), perCycleTime * -0.5));
        QVERIFY(isClose(derivativeBy(*findings, "m"), perCycleTime * 0.25));
        QVERIFY(isClose(derivativeBy(*findings, "w"), perCycleTime * 4 * 3 / 16));
        QVERIFY(isClose(derivativeBy(*findings, "price"), 1 / 1.5));
    }

    void
    ratesThatReadTheMarkingAreFollowed() { // Each of 30 units is down for f / (f + 1), so the mean has 30 / (f + 1)^2.
        const auto findings =
            analyse(sketch("f := 0.25; up = 30; fail: up -> down | rate=f * #up; mend: down -> up | rate=#down; "
                           "mean ~ E{#down}"),
                    "sensitivity");
        QVERIFY(isClose(derivativeBy(*findings, "f"), 30 / (1.25 * 1.25)));
    }

    void theChoiceOfAClassCounts() { // a / (a + 3) of the runs end in a loop at rate c.
        const auto findings = analyse(sketch("a := 1; c := 2; s = 1; win: s -> w | rate=a; lose: s -> l | rate=3; "
                                             "spin: w -> w | rate=c; spins ~ X{spin}"),
                                      "sensitivity");
        QVERIFY(isByAdjointAlone(*findings));
        QVERIFY(isClose(derivativeBy(*findings, "a"), 2 * 3.0 / 16));
        QVERIFY(isClose(derivativeBy(*findings, "c"), 0.25));
    }

    void aLargeChainIsSweptNotEliminated() { // Independent queues; the first is M/M/1/12 at load x / 2.
        std::string text = "x := 1; y := 1; idle ~ P{#a0 == 0}";
        for (int i = 0; i < 4; ++i)
            text += msg("; a%1 = 0 | 12; in%1: -> a%1 | rate=%2; out%1: a%1 -> | rate=2", i, i == 0 ? "x" : "y").str();
        const auto findings = analyse(sketch(text), "sensitivity");
        const double rest = 1 - std::pow(0.5, 13);
        QVERIFY(isByAdjointAlone(*findings));
        QVERIFY(isClose(derivativeBy(*findings, "x"), (-rest + 0.5 * 13 * std::pow(0.5, 12)) / (rest * rest) / 2));
        QCOMPARE(derivativeBy(*findings, "y"), 0.0);
    }

    void countsGetAPlainDifference() { // At load 1, M/M/1/K holds K / 2, and at least k for (K + 1 - k) / (K + 1).
        const Net net = sketch("K := 4; k := 2; r := 1; free = K; in: free -> q | rate=r; out: q -> free; held ~ "
                               "E{#q}; many ~ P{#q >= k}");
        const auto held = analyse(net, "sensitivity");
        QVERIFY(!entryCalled(*held, "ranking", "K"));
        QVERIFY(!entryCalled(*held, "ranking", "k"));
        QVERIFY(isClose(figureOfEntry(*held, "differences", "K", "difference"), 0.5));
        const auto many = analyse(net, "sensitivity", {{"of", {"many"}}});
        QVERIFY(isClose(figureOfEntry(*many, "differences", "k", "difference"), -0.2));
    }

    void fixedDelaysFallBackOnDifferences() { // The cycle lasts d + 1.
        const auto findings =
            analyse(sketch("d := 3; a = 1; wait: a -> b | delay=d; back: b -> a; rounds ~ X{back}"), "sensitivity");
        QVERIFY(!isByAdjointAlone(*findings));
        QVERIFY(isClose(derivativeBy(*findings, "d"), -1.0 / 16, 1e-6));
    }
};

TANGIBLE_TEST(SensitivityTest)

} // namespace tangible::test

#include "sensitivity_test.moc"
