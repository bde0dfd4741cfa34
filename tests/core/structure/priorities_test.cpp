#include "core/explore/behaviour.h"
#include "core/explore/well_defined.h"
#include "core/net/firing.h"
#include "core/structure/confusion.h"
#include "core/structure/priorities.h"
#include "core/structure/relations.h"
#include "tests/core/support/random_sketch.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

// u may mark c, and t then competes with g for b.
constexpr const char* confusedTriple =
    "a = 1; b = 1; u: a -> c | priority=1; t: b c -> x | priority=1; g: b -> y | priority=1;";

CompiledNet withList(const CompiledNet& net, const std::vector<ListedPair>& list) {
    Net edited = *net.source;
    edited.properties.priorities = toPriorityPairs(net, list);
    return test::compiled(edited);
}

Marking afterFiring(const CompiledNet& net, const Trace& trace) {
    Marking marking = net.initialMarking;
    for (const TransitionId id : trace) {
        const auto t = static_cast<TransitionIndex>(net.source->transitions.indexOf(id));
        if (!whyNotEnabled(net, t, marking).empty())
            return {};
        marking = fired(net, t, marking);
    }
    return marking;
}

} // namespace

class PrioritiesTest : public QObject {
    Q_OBJECT
private slots:
    void confusionIsNamedAndCured() {
        Net net =
            test::sketch(std::string(confusedTriple) + "d = 1; v: d -> a | priority=1; other: e -> f | priority=2");
        const CompiledNet compiled = test::compiled(net);
        const Diagnostics warnings = confusionWarnings(compiled);
        QCOMPARE(warnings.size(), 1U);
        QCOMPARE(warnings[0].elements, std::vector({net.named("u"), net.named("t"), net.named("g")}));
        const ConflictStructure structure = conflictStructure(compiled);
        applyCure(net, cureFor(compiled, structure, structure.confusions.items.at(0)));
        QVERIFY(confusionWarnings(test::compiled(net)).empty());
        std::string levels;
        for (const Transition& transition : net.transitions)
            levels += transition.priority;
        QCOMPARE(levels, "21123");
    }

    void anInvariantRulesConfusionOut() { // a + b holds one token, so u and g are never enabled together.
        QVERIFY(confusionWarnings(
                    test::compiled(
                        "a = 1; u: a -> b c | priority=1; t: b c -> x | priority=1; g: b -> x | priority=1; r: x -> a"))
                    .empty());
    }

    void aWeightThatAnotherChangesIsWarnedOf() {
        Net net = test::sketch("a = 1; b = 1; t: a -> x | priority=1; g: a -> y | priority=1; u: b -> c | priority=1");
        net.transitions[0].weight = "1 + #c";
        QCOMPARE(confusionWarnings(test::compiled(net)).at(0).field, "weight");
    }

    void exclusiveTransitionsAreNeverEnabledTogether() {
        std::mt19937 random(5);
        int exclusions = 0;
        for (int round = 0; round < 300; ++round) {
            const std::string text =
                test::randomSketch(random, {.immediatePercent = 70, .levels = 2, .conserving = true, .extras = true});
            const CompiledNet net = test::compiled(text);
            const Skeleton skeleton(net);
            const auto semiflows = minimalSemiflows(placeIncidence(skeleton, Complements::With));
            ExclusionTest exclusive(skeleton, semiflows.items);
            Budget budget({}, {});
            const auto space = *StateSpace::build(net, Job({.threads = 1}));
            for (TransitionIndex a = 0; a < net.transitions.size(); ++a) {
                for (TransitionIndex b = 0; b < a; ++b) {
                    if (!exclusive(a, b, budget))
                        continue;
                    ++exclusions;
                    for (StateIndex state = 0; state < space->graph().size(); ++state)
                        QVERIFY2(!space->enables(state, a) || !space->enables(state, b), text.c_str());
                }
            }
        }
        QVERIFY(exclusions > 100);
    }

    void aFinishedAssistantLeavesAWellDefinedNet() {
        std::mt19937 random(6);
        int ambiguousAtFirst = 0;
        for (unsigned round = 0; round < 700; ++round) {
            const std::string text = test::randomSketch(
                random,
                {.places = 7, .transitions = 6, .immediatePercent = 80, .conserving = true, .extras = round % 2 == 0});
            CompiledNet net = withList(test::compiled(text), {});
            const Job job({.threads = 1});
            if (const auto ambiguity = *findAmbiguity(net, job)) {
                ++ambiguousAtFirst;
                for (const std::size_t side : {0U, 1U})
                    QCOMPARE(afterFiring(net, ambiguity->replay(side)), ambiguity->outcomes[side]);
            }
            // Some choices at random, then the recommendations.
            for (auto open = requiredPairs(net); !open.empty() && random() % 8 != 0; open = requiredPairs(net)) {
                const RequiredPair& pair = open[random() % open.size()];
                if (const auto list = withChoice(net, listedPair(pair.first, Standing(random() % 3), pair.second)))
                    net = withList(net, *list);
            }
            net = withList(net, *withRecommendations(net, Settle::AllPairs));
            QVERIFY2(requiredPairs(net).empty(), text.c_str());
            const auto checked = checkWellDefined(net, job);
            QVERIFY2(checked.ok(), (text + checked.message()).c_str());
        }
        QVERIFY(ambiguousAtFirst > 100);
    }

    void theCheckNamesThePairAndBothOrders() {
        const auto checked = checkWellDefined(test::compiled(std::string(confusedTriple) + "t > g"));
        QCOMPARE(checked.error().status, Status::NotApplicable);
        for (const char* words : {"'u' or 'g'", "a = 1, b = 1", "(u, t)", "(g, u)"})
            QVERIFY2(checked.message().find(words) != std::string::npos, checked.message().c_str());
    }

    void theCheckSolvesLoops() {
        const std::string retry = "a = 1; b = 1; again: a -> a | priority=1; done: a -> c | priority=1; again == done;";
        QVERIFY(checkWellDefined(test::compiled(retry + "other: b -> d | priority=1")).ok());
        QVERIFY(checkWellDefined(
                    test::compiled(
                        "a = 1; b = 1; spin: a -> a | priority=1; t: b -> c | priority=1; u: d -> | priority=1; t > u"))
                    .ok());
        QVERIFY(!checkWellDefined(test::compiled(retry + "other: b !c -> d | priority=1")).ok());
    }

    void aContradictionShowsItsCycle() {
        const CompiledNet net =
            test::compiled("a: p -> | priority=1; b: p -> | priority=1; c: p -> | priority=1; a > b; b == c");
        QCOMPARE(requiredPairs(net).at(0).basis, RequiredPair::Basis::Deduced);
        QVERIFY(withChoice(net, listedPair(0, Standing::Lower, 2)).message().find("a > b = c > a") !=
                std::string::npos);
        QVERIFY(withChoice(net, listedPair(0, Standing::Equal, 2)).message().find("a > b = c = a") !=
                std::string::npos);
        QCOMPARE(withRecommendations(net, Settle::DeducedPairs)->size(), 3U);
    }

    void takingBackAChoiceTakesWhatItCaused() {
        const CompiledNet net = test::compiled(
            std::string(confusedTriple) + "v: d -> a | priority=1; w: e -> | priority=1; t > g; u > g; v > g; w > v");
        QCOMPARE(describeChain(net, withoutChoice(net, 1, 2)), "w > v");
        QCOMPARE(withoutChoice(net, 0, 2).size(), 2U);
    }

    void recommendationsKeepTheLevels() {
        const CompiledNet net = test::compiled("a: p -> | priority=1; b: p -> | priority=2");
        QCOMPARE(describeChain(net, *withRecommendations(net, Settle::AllPairs)), "b > a");
    }

    void absoluteLevelsKeepTheTangibleMarkings() { // Teruel et al. 2003, table 1.
        const CompiledNet relative = test::compiledCase("priorities/readers-writers.tnet");
        Net net = *relative.source;
        writeAbsoluteLevels(net, relative);
        const CompiledNet absolute = test::compiled(net);
        QCOMPARE(countStates(absolute, {})->tangible, 46U);
        for (const ListedPair& pair : relative.relativePriorities.value().listed) {
            const int gap = absolute.transitions[pair.first].priority - absolute.transitions[pair.second].priority;
            QVERIFY(pair.relation == PriorityRelation::Equal ? gap == 0 : gap > 0);
        }
    }
};

TANGIBLE_TEST(PrioritiesTest)
#include "priorities_test.moc"
