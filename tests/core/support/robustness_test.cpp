#include "core/formats/formats.h"
#include "core/output/escape.h"
#include "core/results/long_results.h"
#include "core/results/packed_data.h"
#include "core/structure/linear_program.h"
#include "core/support/checkpoint.h"
#include "tests/support/registry.h"

#include <QTest>

namespace tangible::test {

class RobustnessTest : public QObject {
    Q_OBJECT
private slots:
    void aLazyListIsWrittenAndReadLikeAnyOther();
    void packedDataComesBackWhole();
    void thinningKeepsSpikesAndGaps();
    void aCheckpointEndsCancelledWork();
    void anErrorInGlpkIsADiagnostic();
    void glpkKeepsToTheMemoryLimit();
    void decodedTextIsNotDecodedAgain();
    void markupHasNoTabCodesOrNoncharacters();
};

void RobustnessTest::aLazyListIsWrittenAndReadLikeAnyOther() {
    Data list = Data::lazyList(2, [](std::size_t i) { return Data::Object{{"a\"", i}, {"b", Data::List()}}; });
    QCOMPARE(list.toJson(), std::string("[\n  {\n    \"a\\\"\": 0,\n    \"b\": []\n  },\n"
                                        "  {\n    \"a\\\"\": 1,\n    \"b\": []\n  }\n]"));
    QCOMPARE(std::get<Data::List>(list.value()).size(), 2U);
    QCOMPARE(std::get<Data::List>(list.append(1.5).value()).size(), 3U);
}

void RobustnessTest::packedDataComesBackWhole() {
    const std::vector<Data> trees{Data::Object{{"x", 0.1}, {"y", Data::List{1, true}}, {"z", "one"}},
                                  Data::Object{{"x", Data()}, {"y", Data::List{2.5, false}}, {"z", "one"}},
                                  Data::Object{{"x", 0.1}, {"y", Data::List{1, true}}, {"z", "two"}},
                                  Data::Object{{"w", 0.1}, {"y", Data::List{1, true}}, {"z", "two"}},
                                  Data::Object{{"x", 0.1}, {"y", 7}, {"z", "one"}}};
    DataPacker packer;
    for (const Data& tree : trees)
        QCOMPARE(packer.pack(tree).unpacked().toJson(), tree.toJson());
}

void RobustnessTest::thinningKeepsSpikesAndGaps() {
    const auto drawn = samplesToDraw(100'000, 300, [](std::size_t i) {
        return i == 777 ? std::nullopt : std::optional(i == 12'345 ? 9.0 : i == 54'321 ? -9.0 : 0.0);
    });
    QVERIFY(drawn.size() <= 302);
    for (const std::size_t kept : {0U, 777U, 12'345U, 54'321U, 99'999U})
        QVERIFY(std::ranges::binary_search(drawn, kept));
}

void RobustnessTest::aCheckpointEndsCancelledWork() {
    const auto work = []() -> Result<Done> {
        checkpoint(1'000'000);
        return Done{};
    };
    std::stop_source stop;
    stop.request_stop();
    QCOMPARE(withinLimits(Job({}, stop.get_token()), work).error().status, Status::Cancelled);
    QVERIFY(work().ok());
}

void RobustnessTest::anErrorInGlpkIsADiagnostic() {
    LinearProgram program{.variables = {{{0, 4}, 1}}, .constraints = {{{{99, 1}}, {0, 3}}}};
    QVERIFY(maximise(program).message().find("out of range") != std::string::npos);
    program.constraints[0].terms[0].variable = 0;
    QCOMPARE(maximise(program)->objective, 3.0);
}

void RobustnessTest::glpkKeepsToTheMemoryLimit() {
    const LinearProgram program{.variables = std::vector<LinearProgram::Variable>(50'000, {{0, 1}, 1})};
    QCOMPARE(maximise(program, Job({.maxMemoryBytes = 1U << 20U})).error().status, Status::LimitReached);
}

void RobustnessTest::decodedTextIsNotDecodedAgain() {
    const auto loaded = parseDecodedNet(R"(<?xml version="1.0" encoding="ISO-8859-1"?>
        <pnml><net id="n"><place id="p"><name><text>Größe</text></name></place></net></pnml>)");
    QVERIFY2(loaded.ok(), loaded.message().c_str());
    QCOMPARE(loaded->net.places[0].name, std::string("Größe"));
}

void RobustnessTest::markupHasNoTabCodesOrNoncharacters() {
    QCOMPARE(htmlEscaped("mu\t1.5 \xEF\xBF\xBE"), std::string("mu 1.5 \\ufffe"));
    QCOMPARE(markdownEscaped("mu\t1"), std::string("mu 1"));
    QCOMPARE(texEscaped("mu\t1"), std::string("mu 1"));
}

TANGIBLE_TEST(RobustnessTest)

} // namespace tangible::test

#include "robustness_test.moc"
