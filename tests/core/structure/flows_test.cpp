#include "core/structure/invariants.h"
#include "core/support/text.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

namespace tangible::test {
namespace {

using RationalRows = std::vector<std::vector<mpq_class>>;

/// Plain dense elimination, sharing nothing with the code under test.
std::size_t rationalRank(RationalRows rows) {
    std::size_t rank = 0;
    for (std::size_t r = 0; r < rows.size(); ++r) {
        std::size_t pivot = 0;
        while (pivot < rows[r].size() && rows[r][pivot] == 0)
            ++pivot;
        if (pivot == rows[r].size())
            continue;
        ++rank;
        for (std::size_t below = r + 1; below < rows.size(); ++below) {
            const mpq_class factor = rows[below][pivot] / rows[r][pivot];
            for (std::size_t c = 0; c < rows[r].size(); ++c)
                rows[below][c] -= factor * rows[r][c];
        }
    }
    return rank;
}

template <typename Sparse>
RationalRows denseRows(const std::vector<Sparse>& sparse, std::size_t width) {
    RationalRows rows(sparse.size(), std::vector<mpq_class>(width));
    for (std::size_t r = 0; r < sparse.size(); ++r)
        for (const auto& entry : sparse[r])
            rows[r][entry.index] = entry.value;
    return rows;
}

bool annuls(const Flow& flow, const IntegerMatrix& matrix) {
    std::vector<mpz_class> sums(matrix.columns);
    for (const auto& term : flow)
        for (const IntegerMatrix::Entry& entry : matrix.rows[term.index])
            sums[entry.index] += term.value * entry.value;
    return sums == std::vector<mpz_class>(matrix.columns);
}

IntegerMatrix randomSparseMatrix(std::mt19937& random, std::size_t rows, std::uint32_t columns, std::int64_t largest) {
    IntegerMatrix matrix{.columns = columns};
    matrix.rows.resize(rows);
    for (auto& row : matrix.rows)
        for (std::uint32_t c = 0; c < columns; ++c)
            if (random() % columns < 3)
                row.push_back({c, (1 + static_cast<std::int64_t>(random()) % largest) * (random() % 2 ? 1 : -1)});
    return matrix;
}

/// The first column of the part's table.
std::string flowsShown(const Net& net, const std::string& part) {
    const auto findings = analyse(net, "structure", {{"only", {part}}});
    std::vector<std::string> sums;
    for (const Row& row : findings->tables.at(0).rows)
        sums.push_back(std::get<Message>(row.cells[0]).str());
    return join(sums, "; ");
}

} // namespace

class FlowsTest : public QObject {
    Q_OBJECT
private slots:
    void areABasisOfTheKernel() {
        std::mt19937 random(3);
        for (unsigned round = 0; round < 100; ++round) {
            const IntegerMatrix matrix =
                randomSparseMatrix(random, 3 + round % 9, 2 + round % 7, round % 4 == 0 ? 1'000'000'000 : 2);
            const Listing<Flow> flows = signedFlows(matrix);
            QVERIFY(flows.complete());
            QCOMPARE(flows.items.size(), matrix.rows.size() - rationalRank(denseRows(matrix.rows, matrix.columns)));
            QCOMPARE(rationalRank(denseRows(flows.items, matrix.rows.size())), flows.items.size());
            for (const Flow& flow : flows.items)
                QVERIFY(annuls(flow, matrix));
        }
    }

    void aListThatIsCutOffSaysSoAndIsRight() {
        std::mt19937 random(4);
        const IntegerMatrix matrix = randomSparseMatrix(random, 60, 30, 2);
        for (const Effort effort : {Effort{.maxResults = 5}, Effort{.maxSteps = 0}, Effort{.maxTerms = 30}}) {
            const Listing<Flow> flows = signedFlows(matrix, effort);
            QCOMPARE(flows.cutOff.value().status, Status::Warning);
            QVERIFY(flows.items.size() < 30);
            for (const Flow& flow : flows.items)
                QVERIFY(annuls(flow, matrix));
        }
    }

    void readAsEquations() { // By hand.
        QCOMPARE(flowsShown(sketch("K := 3; x = K; y = 1; make: -> x y; use: x y ->"), "p_flows"), "x - y = K - 1");
        QCOMPARE(flowsShown(sketch("z = 1; t: -> x y; u: -> x z"), "p_flows"), "z - x + y = 1");
        QCOMPARE(flowsShown(sketch("one: a -> b; two: a*2 -> b*2"), "t_flows"), "2 one - two");
    }

    void claimNoEquationWhereFiringsHoldTokens() {
        Net net = sketch("x = 1; y = 1; use: x y ->");
        net.properties.semantics = Semantics::MTimed;
        QCOMPARE(flowsShown(net, "p_flows"), "x - y");
    }

    void holdWhateverAMultiplicityComesTo() {
        QCOMPARE(flowsShown(sketch("a = 2; t: a -> a x*#a y*#a"), "p_flows"), "a = 2; x - y = 0");
        QCOMPARE(flowsShown(sketch("a = 2; t: a -> a x*#a y"), "p_flows"), "a = 2");
    }

    void areSignedInJson() {
        const auto findings = analyse(sketch("make: -> x y*2; use: x y*2 ->"), "structure");
        QCOMPARE(numberAt(*findings, "p_flows.0.x"), 2);
        QCOMPARE(numberAt(*findings, "p_flows.0.y"), -1);
        QCOMPARE(numberAt(*findings, "t_flows.0.use"), 1);
    }
};

TANGIBLE_TEST(FlowsTest)

} // namespace tangible::test

#include "flows_test.moc"
