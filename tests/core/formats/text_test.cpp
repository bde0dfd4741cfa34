#include "core/formats/exchange/name_pool.h"
#include "core/formats/text/encoding.h"
#include "core/formats/text/json.h"
#include "core/formats/text/xml.h"
#include "core/formats/text/xml_writer.h"
#include "core/output/cell_text.h"
#include "tests/core/formats/format_samples.h"

#include <QTest>

using namespace std::string_literals;

namespace tangible::test {
namespace {

/// The text, or the error.
QString decodedAs(const std::string& bytes, const std::string& answer = {}) {
    const auto decoded = decodeText(bytes, {{"encoding", {answer}}});
    return qt(decoded ? decoded->text : decoded.message());
}

} // namespace

class TextTest : public QObject {
    Q_OBJECT
private slots:
    void readsEachCodePageOnOffer_data() { // The bytes are those of Python's codecs.
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("text");
        QTest::newRow("windows-1252") << QByteArray("\xE8\x80") << "è€";
        QTest::newRow("windows-1250") << QByteArray("\xE8\x9C") << "čś";
        QTest::newRow("windows-1251") << QByteArray("\xE6\xB8") << "жё";
        QTest::newRow("windows-1253") << QByteArray("\xEB") << "λ";
        QTest::newRow("windows-1254") << QByteArray("\xF0") << "ğ";
        QTest::newRow("macintosh") << QByteArray("\x8E") << "é";
        QTest::newRow("gb18030") << QByteArray("\xD6\xD0") << "中";
        QTest::newRow("big5") << QByteArray("\xA4\xA4") << "中";
        QTest::newRow("cp932") << QByteArray("\x92\x86\\\x1A") << "中\\";
        QTest::newRow("cp949") << QByteArray("\x81\x41\\") << "갂\\";
    }
    void readsEachCodePageOnOffer() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, text);
        QCOMPARE(decodedAs("pl " + bytes.toStdString(), QTest::currentDataTag()), "pl " + text);
    }

    void obeysTheDeclarationBeforeTheAnswer() {
        VERIFY_CONTAINS(decodedAs("\n<?xml version='1.0' encoding = 'KOI8-R'?><a>\xD6</a>", "big5"), "<a>ж</a>");
    }

    void obeysTheByteOrderMarkBeforeTheDeclaration() {
        VERIFY_CONTAINS(decodedAs("\xEF\xBB\xBF<?xml version='1.0' encoding='KOI8-R'?><a>é</a>"), "<a>é</a>");
    }

    void takesPaddingForNoEncoding() { QCOMPARE(decodedAs("pl ab" + std::string(500, '\0')), "pl ab"); }

    void findsAStrayByteFarIntoAFile() {
        VERIFY_CONTAINS(decodedAs(std::string(50'000, '\n') + "éééééééééééé\xE9 "), "Line 50001, column 13");
    }

    void refusesWhatItCannotDecode() {
        VERIFY_CONTAINS(decodedAs("pl \xE6", "klingon"), "'klingon' is not known");
        VERIFY_CONTAINS(decodedAs("pl a\npl \x92 ", "cp932"), "Line 2, column 4: This is not valid cp932");
        VERIFY_CONTAINS(decodedAs("\x1F\x8B\x08\0\0\0\0\0\0\x03\xCB\xC8"s), "not a text file");
    }

    void replacesEachMalformedByte() { // A long form, a surrogate and a character cut short.
        QCOMPARE(qt(repairedUtf8("\xC0\xAF|\xED\xA0\x80|\xE2\x82")), "��|���|��");
        QVERIFY(codePoints("a\xE2\x82😀") == U"a\uFFFD\uFFFD😀");
        QCOMPARE(qt(printable("é😀\x1B\xFF")), "é😀\\u001b�");
    }

    void spellsIdentifiersInAscii() {
        QCOMPARE(qt(asciiIdentifier("Größe łódź")), "Grosse_lodz");
        QCOMPARE(qt(asciiIdentifier("буфер")), "bufer");
        QCOMPARE(qt(asciiIdentifier("2😀x")), "_2_x");
    }

    void writesXmlThatReadsBack() {
        const std::string awkward = "a<&>\"'\n\t]]>é";
        const std::string text =
            XmlWriter().open("a").open("b").close().leaf("c", {{"k", awkward}}, awkward + "\x01\0z"s).finish();
        const auto document = parseXml(text);
        QCOMPARE(document->root.child("c").attribute("k"), awkward);
        QCOMPARE(document->root.child("c").text(), awkward + "��z");
    }

    void aCopiedXmlWriterGoesItsOwnWay() {
        XmlWriter first;
        XmlWriter second = first.open("a");
        first.leaf("b");
        QCOMPARE(qt(second.leaf("c").finish()), "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>\n  <c />\n</a>\n");
    }

    void escapesTheKeysThatAUserChose() {
        const std::string json = "{'format': 'tangible-net', 'version': 1, 'a\\n': 1, 'experiments': [{'name': 'e', "
                                 "'command': 'solve', 'options': {'b\\n': '1'}, 'chart': {'c\\n': '1'}}], "
                                 "'transitions': [{'name': 't', 'kind': 'general', "
                                 "'distribution': {'type': 'uniform', 'd\\n': 1}}]}";
        const auto loaded = parseNet(replaced(json, "'", "\""));
        QVERIFY2(loaded.ok(), loaded.message().c_str());
        for (const char* key : {"a\\n", "b\\n", "c\\n", "d\\n"})
            VERIFY_CONTAINS(qt(toTnet(loaded->net)), key);
    }

    void knowsTheNumbersOfJson() { // RFC 8259, section 6.
        for (const char* number : {"0", "-12", "0.50", "1E+3", "2e-300"})
            QVERIFY2(isJsonNumber(number), number);
        for (const char* other : {"", "01", ".5", "1.", "+1", " 1", "-0", "1e999", "true", "[1]"})
            QVERIFY2(!isJsonNumber(other), other);
    }

    void pipeTruncatesJustWhatMayHaveAFraction_data() {
        QTest::addColumn<QString>("multiplicity");
        QTest::newRow("#(a)/2") << "floor(#`a.1` / 2)";
        QTest::newRow("#(a)*5e-1") << "floor(#`a.1` * 5e-1)";
        QTest::newRow("#(a)*half") << "floor(#`a.1` * half)";
        QTest::newRow("#(a)*two") << "#`a.1` * two";
        QTest::newRow("ceil(#(a)/2)") << "ceil(#`a.1` / 2)";
    }
    void pipeTruncatesJustWhatMayHaveAFraction() {
        QFETCH(QString, multiplicity);
        const auto loaded = parseNet(replaced(R"(<pnml><net id="n"><token id="Default"/>
            <definition id="half" expression="0.5"/><definition id="two" expression="2"/>
            <place id="a"><name><value>a.1</value></name></place><transition id="t"/>
            <arc source="a" target="t"><inscription><value>Default,FORMULA</value></inscription></arc></net></pnml>)",
                                              "FORMULA", QTest::currentDataTag()));
        QCOMPARE(qt(loaded->net.arcs[0].multiplicity).remove('`'), multiplicity.remove('`'));
    }
};

TANGIBLE_TEST(TextTest)

} // namespace tangible::test

#include "text_test.moc"
