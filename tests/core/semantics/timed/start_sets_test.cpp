#include "core/semantics/timed/timed_stepper.h"
#include "tests/core/semantics/timed/timed_nets.h"
#include "tests/support/registry.h"

#include <QTest>

#include <cmath>
#include <map>
#include <set>

using namespace tangible;
using namespace tangible::test;

namespace {

using Starts = std::vector<int>; ///< For each transition.
using Odds = std::map<Starts, double>;

/// The two rules as the papers state them, with no shortcut, for nets with constant arcs and no firing in progress.
struct Textbook {
    const CompiledNet& net;

    [[nodiscard]] bool mayStart(std::size_t t, const Marking& read, const Marking& left, const Starts& starts) const {
        return starts[t] < net.transitions[t].servers &&
               std::ranges::all_of(net.transitions[t].links, [&](const Link& link) {
                   return left[link.place] >= link.take && read[link.place] < link.inhibitAt;
               });
    }
    [[nodiscard]] Marking without(std::size_t t, Marking marking) const {
        for (const Link& link : net.transitions[t].links)
            marking[link.place] -= link.take;
        return marking;
    }
    [[nodiscard]] std::set<std::set<std::size_t>> classes(const std::vector<std::size_t>& members) const {
        const auto share = [&](std::size_t a, std::size_t b) {
            for (const Link& x : net.transitions[a].links)
                for (const Link& y : net.transitions[b].links)
                    if (x.place == y.place && x.take > 0 && y.take > 0)
                        return true;
            return false;
        };
        std::set<std::set<std::size_t>> all;
        for (const std::size_t seed : members) {
            std::set<std::size_t> closure{seed};
            for (std::size_t pass = 0; pass < members.size(); ++pass)
                for (const std::size_t t : members)
                    if (std::ranges::any_of(closure, [&](std::size_t in) { return share(in, t); }))
                        closure.insert(t);
            all.insert(closure);
        }
        return all;
    }

    void select(const Marking& marking, Starts starts, double probability, Odds& odds) const {
        std::vector<std::size_t> enabled;
        for (std::size_t t = 0; t < starts.size(); ++t)
            if (mayStart(t, marking, marking, starts))
                enabled.push_back(t);
        if (enabled.empty())
            odds[starts] += probability;
        const auto all = classes(enabled);
        for (const auto& members : all) {
            double total = 0;
            for (const std::size_t t : members)
                total += net.transitions[t].weight(marking.data()) * static_cast<double>(all.size());
            for (const std::size_t t : members) {
                ++starts[t];
                select(without(t, marking), starts, probability * net.transitions[t].weight(marking.data()) / total,
                       odds);
                --starts[t];
            }
        }
    }

    [[nodiscard]] double score(const Starts& starts) const {
        double weight = 1;
        double ways = 1;
        bool combinations = true;
        Marking left = net.initialMarking;
        for (std::size_t t = 0; t < starts.size(); ++t) {
            weight *= std::pow(net.transitions[t].weight(net.initialMarking.data()), starts[t]);
            combinations = combinations && (starts[t] == 0 || net.transitions[t].combinations);
            for (const Link& link : net.transitions[t].links)
                for (int token = 1; token <= link.take * starts[t]; ++token)
                    ways *= left[link.place]-- / static_cast<double>(token);
        }
        return combinations ? weight * ways : weight;
    }
    void findMaximal(const std::set<std::size_t>& members, const Marking& left, Starts starts, Odds& scores) const {
        bool maximal = true;
        for (const std::size_t t : members) {
            if (!mayStart(t, net.initialMarking, left, starts))
                continue;
            maximal = false;
            ++starts[t];
            findMaximal(members, without(t, left), starts, scores);
            --starts[t];
        }
        if (maximal)
            scores[starts] = score(starts);
    }

    [[nodiscard]] Odds odds() const {
        const Starts none(net.transitions.size());
        Odds all;
        if (net.semantics != Semantics::Gtpn) {
            select(net.initialMarking, none, 1, all);
            return all;
        }
        all[none] = 1;
        for (const auto& members : classes({0, 1, 2, 3, 4})) {
            Odds local;
            findMaximal(members, net.initialMarking, none, local);
            double total = 0;
            for (const auto& entry : local)
                total += entry.second;
            for (const auto& [before, probability] : std::exchange(all, {})) {
                for (const auto& [starts, value] : local) {
                    Starts both = before;
                    std::ranges::transform(both, starts, both.begin(), std::plus<>());
                    all[both] = probability * value / total;
                }
            }
        }
        return all;
    }
};

Starts startsOf(const StartSet& set, const CompiledNet& net) {
    Starts starts(net.transitions.size());
    for (const Firings& firings : set.firings)
        starts[firings.transition] += firings.count;
    return starts;
}

StartOffer firstOffer(const CompiledNet& net, std::size_t most = 100'000) {
    TimedStepper stepper(TimedNet::make(net).value());
    return stepper.offer(stepper.initial(), most).value();
}

CompiledNet crowdedNet(std::uint64_t seed) {
    Random random(seed);
    TimedSketch sketch = randomTimedNet(seed % 2 == 0 ? Semantics::Gtpn : Semantics::DTimed,
                                        seed % 6 < 2 ? Trimmings::None : Trimmings::All, random);
    sketch.net.places[0].tokens = "3";
    for (Transition& transition : sketch.net.transitions) {
        transition.kind = TransitionKind::Deterministic;
        transition.delay = "1";
    }
    return sketch.compiled();
}

} // namespace

class StartSetsTest : public QObject {
    Q_OBJECT
private slots:
    void agreeWithThePapersRules() {
        for (std::uint64_t seed = 0; seed < 600; ++seed) {
            const CompiledNet net = crowdedNet(seed);
            Odds expected = Textbook{net}.odds();
            expected.erase(Starts(net.transitions.size()));
            const StartOffer offer = firstOffer(net);
            QCOMPARE(offer.sets.size(), expected.size());
            for (const StartSet& set : offer.sets)
                QVERIFY2(std::abs(set.probability - expected.at(startsOf(set, net))) < 1e-12,
                         qPrintable(QString::number(seed)));
        }
    }

    void drawsFollowTheSameOdds() {
        constexpr int draws = 2000;
        Random random(1);
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const CompiledNet net = crowdedNet(seed);
            TimedStepper stepper(TimedNet::make(net).value());
            Odds seen;
            TimedStep step;
            for (int i = 0; i < draws; ++i) {
                QVERIFY(stepper
                            .draw(
                                stepper.initial(), [&] { return random.uniform(); }, step)
                            .ok());
                seen[startsOf(step.started, net)] += 1.0 / draws;
            }
            const Odds expected = Textbook{net}.odds();
            QVERIFY(seen.size() <= expected.size());
            for (const auto& [starts, p] : expected)
                QVERIFY(std::abs(seen[starts] - p) < 5 * std::sqrt(std::abs(p * (1 - p)) / draws) + 2.0 / draws);
        }
    }

    void aRingIsSearchedWithoutWalkingItsSubsets() {
        // Cycles of 30 and 20 have 4610 and 277 maximal independent sets (Perrin's numbers).
        const auto setsOfRing = [](Semantics semantics, int size) {
            TimedSketch ring(semantics);
            for (int i = 0; i < size; ++i)
                ring.place("f" + std::to_string(i), 1);
            for (int i = 0; i < size; ++i)
                ring.transition("t" + std::to_string(i), "1",
                                {"f" + std::to_string(i), "f" + std::to_string((i + 1) % size)}, {});
            return firstOffer(ring.compiled(), 1).total;
        };
        QCOMPARE(setsOfRing(Semantics::Gtpn, 30), 4610.0);
        QCOMPARE(setsOfRing(Semantics::DTimed, 20), 277.0);
    }

    void manyIndependentUsersAreDrawnButNotListed() {
        TimedSketch crossbar(Semantics::Gtpn);
        crossbar.place("ready", 200);
        for (int i = 0; i < 16; ++i)
            crossbar.transition("t" + std::to_string(i), "1", {"ready"}, {}).combinations = true;
        const CompiledNet net = crossbar.compiled();
        TimedStepper stepper(TimedNet::make(net).value());
        QCOMPARE(stepper.offer(stepper.initial(), 10).error().status, Status::LimitReached);
        Random random(2);
        TimedStep step;
        QVERIFY(stepper
                    .draw(
                        stepper.initial(), [&] { return random.uniform(); }, step)
                    .ok());
        QCOMPARE(step.started.taken.at(0).tokens, 200);
    }

    void theLikeliestComeFirst() {
        TimedSketch coins(Semantics::DTimed);
        for (int i = 0; i < 40; ++i) {
            const std::string coin = "c" + std::to_string(i);
            coins.place(coin, 1).transition(coin + "heads", "1", {coin}, {});
            coins.transition(coin + "tails", "1", {coin}, {}).weight = "3";
        }
        const StartOffer offer = firstOffer(coins.compiled(), 42);
        QCOMPARE(offer.total, std::pow(2.0, 40));
        QCOMPARE(offer.sets.at(0).probability, std::pow(0.75, 40));
        QCOMPARE(offer.sets.at(40).probability, std::pow(0.75, 40) / 3);
        QCOMPARE(offer.sets.at(41).probability, std::pow(0.75, 40) / 9);
    }
};

TANGIBLE_TEST(StartSetsTest)
#include "start_sets_test.moc"
