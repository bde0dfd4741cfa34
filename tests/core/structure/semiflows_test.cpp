#include "core/explore/behaviour.h"
#include "core/structure/invariants.h"
#include "core/support/text.h"
#include "tests/core/support/random_sketch.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

using namespace tangible;

namespace {

/// A set of rows carries a minimal semiflow just if its solutions form one line, which has no zero and one sign.
/// Plain rational elimination, sharing nothing with the code under test.
std::optional<Semiflow> semiflowOn(const IntegerMatrix& matrix, const std::vector<std::uint32_t>& support) {
    std::vector<std::vector<mpq_class>> equations(matrix.columns, std::vector<mpq_class>(support.size()));
    for (std::size_t i = 0; i < support.size(); ++i)
        for (const IntegerMatrix::Entry& entry : matrix.rows[support[i]])
            equations[entry.index][i] = entry.value;
    const std::size_t last = support.size() - 1;
    for (std::size_t i = 0; i < last; ++i) {
        const auto pivot = std::find_if(equations.begin() + static_cast<std::ptrdiff_t>(std::min(i, equations.size())),
                                        equations.end(), [&](const auto& row) { return row[i] != 0; });
        if (pivot == equations.end())
            return std::nullopt;
        std::swap(*pivot, equations[i]);
        for (std::size_t r = 0; r < equations.size(); ++r) {
            const mpq_class factor = equations[r][i] / equations[i][i];
            for (std::size_t c = 0; r != i && factor != 0 && c <= last; ++c)
                equations[r][c] -= factor * equations[i][c];
        }
    }
    std::vector<mpq_class> values(support.size(), 1);
    mpz_class scale = 1;
    for (std::size_t r = 0; r < equations.size(); ++r) {
        if (r < last)
            values[r] = -equations[r][last] / equations[r][r];
        if (r < last ? values[r] <= 0 : equations[r][last] != 0)
            return std::nullopt;
        scale = r < last ? lcm(scale, values[r].get_den()) : scale;
    }
    Semiflow semiflow;
    for (std::size_t i = 0; i <= last; ++i)
        semiflow.push_back({support[i], mpz_class(values[i] * scale)});
    return semiflow;
}

std::vector<Semiflow> semiflowsOfAllSupports(const IntegerMatrix& matrix) {
    std::set<Semiflow> found;
    for (unsigned bits = 1; bits < 1U << matrix.rows.size(); ++bits) {
        std::vector<std::uint32_t> support;
        for (std::uint32_t r = 0; r < matrix.rows.size(); ++r)
            if ((bits >> r & 1U) != 0)
                support.push_back(r);
        if (const auto semiflow = support.size() <= matrix.columns + 1 ? semiflowOn(matrix, support) : std::nullopt)
            found.insert(*semiflow);
    }
    return {found.begin(), found.end()};
}

/// A ring of forks and joins has 2^stages minimal P-semiflows.
std::string forkRing(int stages) {
    std::string text;
    for (int i = 0; i < stages; ++i)
        text += QString("t%1: a%1 b%1 -> a%2 b%2;").arg(i).arg((i + 1) % stages).toStdString();
    return text;
}

std::string invariantsOf(const std::string& text) {
    const CompiledNet net = test::compiled(text);
    std::vector<std::string> equations;
    for (const Semiflow& semiflow : minimalSemiflows(placeIncidence(Skeleton(net))).items)
        equations.push_back(InvariantWriter(net).equation(semiflow));
    return join(equations, "; ");
}

} // namespace

class SemiflowsTest : public QObject {
    Q_OBJECT
private slots:
    void agreeWithTryingEverySupport() {
        std::mt19937 random(1);
        std::size_t total = 0;
        for (int round = 0; round < 120; ++round) {
            IntegerMatrix matrix{.columns = 2 + static_cast<std::uint32_t>(random() % 4)};
            matrix.rows.resize(6 + random() % 4);
            const std::int64_t largest = round % 10 == 0 ? 1'000'000'000 : 1 + round % 2;
            for (auto& row : matrix.rows)
                for (std::uint32_t c = 0; c < matrix.columns; ++c)
                    if (random() % 5 < 3)
                        row.push_back(
                            {c, (1 + static_cast<std::int64_t>(random()) % largest) * (random() % 2 ? 1 : -1)});
            const Listing<Semiflow> found = minimalSemiflows(matrix);
            QVERIFY(found.complete());
            QVERIFY2(found.items == semiflowsOfAllSupports(matrix), qPrintable(QString::number(round)));
            total += found.items.size();
        }
        QVERIFY(total > 300);
    }

    void coefficientsOutgrowSixtyFourBits() {
        const auto equations = invariantsOf("a = 1; t: a -> b*1000000000; u: b -> c*1000000000; v: c -> d*1000000000");
        const std::string e27 = "1" + std::string(27, '0');
        QCOMPARE(equations, e27 + " a + 1" + std::string(18, '0') + " b + 1000000000 c + d = " + e27);
    }

    void equationsKeepParameters() {
        QCOMPARE(invariantsOf("K := 3; free = K; t: free -> queue; u: queue -> free"), "free + queue = K");
        QCOMPARE(invariantsOf("K := 3; a = K-1; b = 2*K; t: a -> b*2"), "2 a + b = 4 K - 2");
        QCOMPARE(invariantsOf("K := 4; a = K/2; b = 1; t: a -> b"), "a + b = (K/2) + 1");
    }

    void markingDependentArcsCountOnlyWhereTheyCancel() {
        QCOMPARE(invariantsOf("a = 2; flush: a*#a -> b*#a; back: b -> a"), "a + b = 2");
        QVERIFY(invariantsOf("a = 1; flush: a*#a -> b; back: b -> a").empty());
        const CompiledNet net = test::compiled("a = 1; flush: a*#a -> b*#a; back: b -> a");
        QVERIFY(minimalSemiflows(transitionIncidence(Skeleton(net))).items.empty());
    }

    void invariantsAndBoundsHoldInEveryMarking() {
        std::mt19937 random(2);
        for (int round = 0; round < 300; ++round) {
            const std::string text = test::randomSketch(random, {.transitions = 4, .conserving = true, .extras = true});
            const CompiledNet net = test::compiled(text);
            const Skeleton skeleton(net);
            const auto space = *StateSpace::build(net, Job({.threads = 1}));
            for (const Semiflow& semiflow : minimalSemiflows(placeIncidence(skeleton)).items)
                for (StateIndex state = 0; state < space->graph().size(); ++state)
                    QVERIFY2(tokenSum(semiflow, space->graph().marking(state)) ==
                                 tokenSum(semiflow, net.initialMarking),
                             text.c_str());
            const auto bounds =
                placeBounds(skeleton, minimalSemiflows(placeIncidence(skeleton, Complements::With)).items);
            for (std::size_t p = 0; p < bounds.size(); ++p)
                QVERIFY2(bounds[p].value_or(-1) >= space->graph().counts().placeBounds[p], text.c_str());
        }
    }

    void aCapacityBoundsWhatMovesWithItsPlace() {
        const CompiledNet net = test::compiled("a = 0 | 3; b = 1; in: -> a b; out: a b ->");
        const Skeleton skeleton(net);
        const auto bounds = placeBounds(skeleton, minimalSemiflows(placeIncidence(skeleton, Complements::With)).items);
        QVERIFY(bounds[0] == 3);
        QVERIFY(bounds[1] == 4);
    }

    void anExplosionIsCutOffAndSaysSo() {
        const CompiledNet small = test::compiled(forkRing(10));
        QCOMPARE(minimalSemiflows(placeIncidence(Skeleton(small))).items.size(), 1024U);
        const CompiledNet huge = test::compiled(forkRing(60));
        const Listing<Semiflow> some = minimalSemiflows(placeIncidence(Skeleton(huge)), {.maxResults = 50});
        QCOMPARE(some.items.size(), 50U);
        QCOMPARE(some.cutOff.value().status, Status::Warning);
        const std::stop_source stop;
        stop.request_stop();
        const auto none =
            minimalSemiflows(placeIncidence(Skeleton(huge)), Effort::exhaustive(), Job({}, stop.get_token()));
        QCOMPARE(none.cutOff.value().status, Status::Cancelled);
    }
};

TANGIBLE_TEST(SemiflowsTest)
#include "semiflows_test.moc"
