#include "core/support/files.h"
#include "tests/core/transform/same_figures.h"

#include <QTest>

using namespace tangible;
using namespace tangible::test;

namespace {

/// Semicolons stand for line ends.
Result<LoadedNet> programOf(QString text) {
    return parseNet(text.replace(';', '\n').toStdString());
}

Net exampleProgram(const std::string& name) {
    return loadNet(sourcePath("resources/examples/" + name + ".tprog"))->net;
}

} // namespace

class ProgramTest : public QObject {
    Q_OBJECT
private slots:
    void spoolerHasTheBooksDeadlocks() { // Ajmone Marsan et al. 1995, section 10.3, and the net drawn from it.
        const Net net = exampleProgram("spooler-program");
        const Net drawn = caseNet("studies/spooler");
        const auto states = analyse(net, "states");
        QCOMPARE(numberAt(*states, "deadlocks"), 5);
        QCOMPARE(numberAt(*states, "tangible"), numberAt(*analyse(drawn, "states"), "tangible"));
        QCOMPARE(std::get<Data::List>(analyse(net, "structure")->data.find("p_semiflows")->value()).size(), 3U);
        QVERIFY(isClose(numberAt(*analyse(net, "passage", {{"until", {"deadlock"}}}), "mean"), 5.509401, 1e-6));

        const std::vector<std::array<std::string, 3>> deadlocks{{"13 job!", "25 data1?", "13 job!"},
                                                                {"13 job!", "30 data2?", "13 job!"},
                                                                {"13 job!", "25 data1?", "15 data!"},
                                                                {"15 data!", "30 data2?", "13 job!"},
                                                                {"15 data!", "22 alt", "15 data!"}};
        for (const char* again : {"0.5", "0.8"})
            for (std::size_t i = 0; i < deadlocks.size(); ++i) {
                const auto& [first, spooler, second] = deadlocks[i];
                const Formula there =
                    "P{#`User[1]@" + first + "` && #`Spooler@" + spooler + "` && #`User[2]@" + second + "`}";
                const auto ours = solved(net, {{{"again", again}}, {{"there", there}}});
                QVERIFY2(ours.ok(), ours.message().c_str());
                QVERIFY(isClose(numberAt(*ours, "measures.there"), numberAt(*solved(drawn, {{{"again", again}}}),
                                                                            "measures.dead" + std::to_string(i + 1))));
            }
    }

    void aTraceTellsTheStory() {
        const auto played = analyse(exampleProgram("spooler-program"), "play",
                                    {{"fire",
                                      {"User[1]:12 compute,User[1]:13 job1 to Spooler:23,User[1]:13 job1 sent,"
                                       "User[1]:14 leave,Spooler:24 loop,User[1]:12 compute,User[2]:12 compute"}}});
        QVERIFY2(played.ok(), played.message().c_str());
        QVERIFY(played->summary.str().find("dead") != std::string::npos);
    }

    void countersRemoveTheDeadlocks() { // Sections 10.4 and 10.5.
        const Net net = exampleProgram("spooler-counted");
        QVERIFY(std::get<bool>(analyse(net, "states")->data.find("live")->value()));
        QVERIFY(isClose(numberAt(*solved(net), "measures.jobs1"), 0.165468, 1e-5));
        QVERIFY(isClose(numberAt(*solved(net, {{{"n", "10"}}}), "measures.jobs2"), 0.041392, 1e-5));
        const Overrides sizes{{{"k", "2"}, {"n", "3"}}};
        const auto drawn = solved(caseNet("studies/spooler-counters"), sizes);
        QCOMPARE(numberAt(*solved(net, sizes), "tangible"), numberAt(*drawn, "tangible"));
        QVERIFY(isClose(numberAt(*solved(net, sizes), "measures.jobs1"), numberAt(*drawn, "throughput.Chan1")));
    }

    void takesTheTimeWorkedOutByHand_data() {
        QTest::addColumn<QString>("body");
        QTest::addColumn<double>("mean");
        QTest::newRow("sequence") << "work a time 2;seq;work b rate 4;skip;end" << 2.25;
        QTest::newRow("if") << "if chance p;work time 4;else;work time 8;end" << 7.0;
        QTest::newRow("else if") << "work;if \"a\";else if \"b\";work time 4;else;work time 8;end" << 4.0;
        QTest::newRow("case") << "case;when weight 3;work time 4;when;work time 8;when x > 0;stop;end" << 5.0;
        QTest::newRow("while") << "while chance p;work time 3;end" << 1.0;
        QTest::newRow("repeat") << "repeat;work;until chance p" << 4.0;
        QTest::newRow("nested counts") << "for 3 times;for 4 * p + 1 times;work;end;end" << 6.0;
        QTest::newRow("variable") << "while x < 3;x := x + 1;work time x;end;for x times;work;end" << 9.0;
        QTest::newRow("count down") << "x := 4;x := x - 1;for x downto 0;work;end;for x times;stop;end" << 3.0;
        QTest::newRow("random") << "x := 9;x := random 2 to 5;work time x * x" << 13.5;
        QTest::newRow("par waits for the slower") << "par time 2;work;work;end" << 3.5;
        QTest::newRow("rendezvous") << "par time 0;seq;work;c ! 3;end;seq;work;c ? x;end;end;work time x" << 6.5;
        QTest::newRow("own transfer time") << "par time 0;c ! m time 5;c ? m;end" << 5.0;
        QTest::newRow("call") << "Add(x, 1 + 1);Add(x, x + 1);work time x" << 14.0;
        QTest::newRow("each pair") << "par time 0;seq;c ! 1;c ! 2;end;seq;c ? x;c ? x;end;end;work time x" << 6.0;
        // The weights decide alone, though one sender has a step to take first.
        QTest::newRow("alt") << "par time 0;c ! m;seq;skip;d ! m;end;alt;when c ? m;d ? m;work time 4;"
                                "when d ? m weight 3;c ? m;end;end"
                             << 5.0;
    }

    void takesTheTimeWorkedOutByHand() {
        QFETCH(QString, body);
        QFETCH(double, mean);
        const auto loaded = programOf("param p = 0.25;chan c, d time 2;proc Add(v, n);v := v + 2 * n;end;"
                                      "proc Main;var x;" +
                                      body + ";end;start Main");
        QVERIFY2(loaded.ok(), loaded.message().c_str());
        const auto passage = analyse(loaded->net, "passage", {{"until", {"#`Main finished` == 1"}}});
        QVERIFY2(passage.ok(), passage.message().c_str());
        QVERIFY(isClose(numberAt(*passage, "mean"), mean));
    }

    void measuresSumOverCopies() { // Two independent cycles of mean 1 + 3.
        const auto loaded = programOf("proc P;while true;work a;rest: work time 3;end;end;start P, P;"
                                      "measure x = X{a};measure r = E{#rest};measure both = X{rest} / 2");
        const auto figures = solved(loaded->net);
        QVERIFY(isClose(numberAt(*figures, "measures.x"), 0.5));
        QVERIFY(isClose(numberAt(*figures, "measures.r"), 1.5));
        QVERIFY(isClose(numberAt(*figures, "measures.both"), 0.25));
    }

    void warnsOfWhatCannotHappen() {
        const auto loaded = programOf("chan c;proc P;  c ! 1;  c ? x;  stop;  skip;end;proc Q;skip;end;start P");
        QCOMPARE(
            QString::fromStdString(describe(loaded->notes)).split('\n', Qt::SkipEmptyParts),
            QStringList(
                {"Line 3, column 3: No process that runs beside 'P' receives on 'c', so this output never happens.",
                 "Line 4, column 3: No process that runs beside 'P' sends on 'c', so this input never happens.",
                 "Line 6, column 3: This is never reached, because line 5 does not end.",
                 "Line 8, column 6: 'Q' never runs, so it is not in the net. Name it after 'start', or call it."}));
        QCOMPARE(numberAt(*analyse(loaded->net, "states"), "states"), 1);
    }

    void warnsOfAMisspeltVariable() {
        const auto loaded = programOf("chan c;proc P;var count;par;c ! 2;c ? cuont;end;end");
        QCOMPARE(
            loaded->notes.at(0).message.str(),
            "Line 6, column 5: 'cuont' is not a variable, so the value received is not kept. Did you mean 'count'?");
    }

    void refuses_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("start");
        QTest::newRow("no end") << "proc P;  while true;    skip;end"
                                << "Line 1, column 1: What begins here is never";
        QTest::newRow("spare end") << "proc P;skip;end;end"
                                   << "Line 4, column 1: This 'end'";
        QTest::newRow("misspelt keyword")
            << "proc P;  whlie true;end"
            << "Line 2, column 3: No statement starts with 'whlie'. Did you mean 'while'?";
        QTest::newRow("misspelt channel") << "chan line;proc P;lien ! 1;end"
                                          << "Line 3, column 1: 'lien' is not declared. Did you mean 'line'?";
        QTest::newRow("bad expression") << "proc P;work é time 1 +* 2;end"
                                        << "Line 2, column 16:";
        QTest::newRow("decimal comma") << "param p = 0,5;proc P;skip;end"
                                       << "Line 1, column 12: A comma";
        QTest::newRow("chance") << "proc P;if chance 30;skip;end;end"
                                << "Line 2, column 11: A chance";
        QTest::newRow("negative") << "proc P;skip; work rate -1;end"
                                  << "Line 3, column 2: In 'rate'";
        QTest::newRow("constant") << "param k = 1;proc P;k := 2;end"
                                  << "Line 3, column 1: 'k' is not a variable";
        QTest::newRow("no value") << "chan c;proc P;var x;par;c !;c ? x;end;end"
                                  << "Line 5, column 1: Line 6 receives";
        QTest::newRow("arguments") << "proc P(a);skip;end;start P"
                                   << "Line 4, column 7: The arguments";
        QTest::newRow("no start") << "proc P;skip;end;proc Q;skip;end"
                                  << "Line 6, column 4: The program does not say";
        QTest::newRow("measure") << "proc P;work job;end;measure m = X{jbo}"
                                 << "Line 4, column 15: 'jbo' is no label";
        QTest::newRow("open quote") << "program \"P"
                                    << "Line 1, column 9: The closing quote";
        QTest::newRow("recursion") << "proc A;B;end;proc B;par;A;end;end;start A"
                                   << "Line 6, column 1: 'A' calls itself (A > B > A)";
        QTest::newRow("nesting") << "proc P;" + QString("seq;").repeated(100'000)
                                 << "Line 201, column 4: Statements are nested";
        QString doubling = "proc P0;skip;end;start P60";
        QString chain = "proc P0;skip;end;start P5000";
        QString growing = "proc P0(x);work time x;end;start P60(1)";
        for (int i = 1; i <= 5000; ++i) {
            doubling += i > 60 ? "" : QString(";proc P%1;P%2;P%2;end").arg(i).arg(i - 1);
            growing += i > 60 ? "" : QString(";proc P%1(x);P%2(x + x);end").arg(i).arg(i - 1);
            chain += QString(";proc P%1;P%2;end").arg(i).arg(i - 1);
        }
        QTest::newRow("expansion") << doubling << "With a copy of a process for each call";
        QTest::newRow("chain of calls") << chain << "Statements and calls are nested";
        QTest::newRow("arguments grow") << growing << "With its arguments filled in";
        QTest::newRow("pairs") << "chan c;proc P;par;" + QString("c !;c ?;").repeated(300) + "end;end"
                               << "Every output on 'c' pairs";
    }

    void refuses() {
        QFETCH(QString, text);
        QFETCH(QString, start);
        const QString message = QString::fromStdString(programOf(text).message());
        QVERIFY2(message.startsWith("Line "), qPrintable(message));
        QVERIFY2(message.contains(start), qPrintable(message));
    }

    void readsAnyLineEndsAndEncoding() {
        const std::string plain =
            readFile(sourcePath("tests/fuzz/seeds/program/every-statement.tprog"), 1U << 20U).value();
        const auto expected = parseNet(plain);
        QVERIFY2(expected.ok(), expected.message().c_str());
        QCOMPARE(QString::fromStdString(expected->net.properties.name), "Every \"statement\"");
        const QString windows = QChar(0xFEFF) + QString::fromStdString(plain).replace("\n", "\r\n");
        const auto wide = parseNet({reinterpret_cast<const char*>(windows.utf16()), 2 * std::size_t(windows.size())});
        QCOMPARE(toTnet(wide->net), toTnet(expected->net));
    }
};

TANGIBLE_TEST(ProgramTest)
#include "program_test.moc"
