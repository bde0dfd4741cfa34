#include "core/analysis/options.h"
#include "core/support/text.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

QString faultOf(const char* analysis, const std::string& option, const std::string& value) {
    const auto fault = checkOptions(*findAnalysis(analysis), {.options = {{option, {value}}}});
    return fault ? QString::fromStdString(fault->message.str()) : QString();
}

} // namespace

class OptionsTest : public QObject {
    Q_OBJECT
private slots:
    void wrongValuesSayWhatIsWanted() {
        QCOMPARE(faultOf("solve", "tolerance", "2"), "--tolerance must be a number from 1e-14 to 0.1, not '2'.");
        QCOMPARE(faultOf("simulate", "seed", "-1"), "--seed must be a whole number of at least 0, not '-1'.");
        QCOMPARE(faultOf("simulate", "seed", "1.5"), "--seed must be a whole number of at least 0, not '1.5'.");
        QCOMPARE(faultOf("sensitivity", "by", "arcs"), "--by takes parameters or transitions, not 'arcs'.");
        QVERIFY(faultOf("structure", "only", "traps,trips").startsWith("--only does not know 'trips'."));
        QVERIFY(faultOf("transient", "time", "1,-2").contains("negative"));
        QCOMPARE(faultOf("transient", "time", "0:2:0.5"), "");
    }

    void valuesFallBackToTheDefault() {
        const OptionSpec seed{.name = "seed", .type = OptionType::WholeNumber, .byDefault = "7"};
        QCOMPARE(wholeNumberOf({}, seed).value(), 7U);
        QCOMPARE(wholeNumberOf({.options = {{"seed", {"1e3"}}}}, seed).value(), 1000U);
        QCOMPARE(wholeNumberOf({.options = {{"seed", {"9007199254740993"}}}}, seed).value(), 9007199254740993U);
    }

    void helpIsWrittenFromTheSpecification() {
        const OptionSpec depth{.name = "depth",
                               .help = "How far.",
                               .type = OptionType::WholeNumber,
                               .least = 1,
                               .most = 9,
                               .byDefault = "3"};
        QCOMPARE(optionHelp(depth).str(), "How far. Takes a whole number from 1 to 9. Default: 3.");
    }

    void anOptionWithoutATypeTakesAnything() {
        const Analysis plain{"plain", {}, {}, {}, {{"max-depth", OptionSpec::Kind::Value, "N", "How far."}}};
        QVERIFY(!checkOptions(plain, {.options = {{"max-depth", {"any text"}}}}));
        QCOMPARE(optionHelp(plain.options[0]).str(), "How far.");
        QCOMPARE(optionLabel(plain.options[0]).str(), "Max depth");
    }

    void everyDefaultPassesItsOwnCheck() {
        for (const Analysis& analysis : catalogue())
            for (const OptionSpec& option : analysis.options)
                if (!option.byDefault.empty())
                    QVERIFY2(!checkOption({.options = {{option.name, {option.byDefault}}}}, option),
                             option.name.c_str());
    }

    void noHelpSpellsOutItsDefault() {
        for (const Analysis& analysis : catalogue())
            for (const OptionSpec& option : analysis.options)
                QVERIFY2(asciiLower(option.help.str()).find("default:") == std::string::npos, option.name.c_str());
    }
};

TANGIBLE_TEST(OptionsTest)
#include "options_test.moc"
