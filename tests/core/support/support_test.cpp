#include "core/support/disjoint_sets.h"
#include "core/support/files.h"
#include "core/support/text.h"
#include "core/support/thread_team.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <sys/resource.h>

namespace tangible::test {

class SupportTest : public QObject {
    Q_OBJECT
private slots:
    void argumentsAreNotScannedForPlaceholders();
    void numbersReadBackExactly();
    void disjointSetsAreLedByTheirLeastMembers();
    void savingKeepsLinksAndPermissions();
    void aTeamRunsEachPartOnceAndPassesOnFailure();
};

void SupportTest::argumentsAreNotScannedForPlaceholders() {
    const Message message = msg("%2 before %1", "%2", msg("inner %1", 3));
    QCOMPARE(message.str(), std::string("inner 3 before %2"));
    QCOMPARE(message.str([](const std::string& pattern) { return "<" + pattern + ">"; }),
             std::string("<<inner 3> before %2>"));
}

void SupportTest::numbersReadBackExactly() {
    for (const double value : {0.1, 1e-300, 123456789.0, -2.5, 1.0 / 3})
        QCOMPARE(parseNumber(formatNumber(value)), std::optional(value));
    QCOMPARE(formatNumber(100000), std::string("100000"));
    for (const char* text : {"0,5", "inf", "nan", "1 2", "", "+-1"})
        QVERIFY2(!parseNumber(text), text);
}

void SupportTest::disjointSetsAreLedByTheirLeastMembers() {
    DisjointSets sets(5);
    QVERIFY(sets.unite(4, 3));
    QVERIFY(sets.unite(1, 4));
    QVERIFY(!sets.unite(3, 1));
    QCOMPARE(sets.find(4), 1U);
    QCOMPARE(sets.find(2), 2U);
    sets.reset(5);
    QCOMPARE(sets.find(4), 4U);
}

void SupportTest::savingKeepsLinksAndPermissions() {
    namespace fs = std::filesystem;
    const QTemporaryDir folder;
    const fs::path file = fs::path(folder.path().toStdString()) / "net.tnet";
    const fs::path link = file.parent_path() / "link.tnet";
    QVERIFY(writeFileAtomically(file, "old").ok());
    fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink(file, link);
    QVERIFY(writeFileAtomically(link, "new").ok());
    QCOMPARE(*readFile(file, 3), std::string("new"));
    QVERIFY(fs::is_symlink(link));
    QVERIFY(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    QVERIFY(!readFile(file, 2).ok());
    QVERIFY(!writeFileAtomically(file / "below", "text").ok());

    // A limit on the size of files makes a write fail half-way, as a full disk does.
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{100, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const Result<Done> cutShort = writeFileAtomically(file, std::string(1000, 'x'));
    setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);
    QVERIFY(!cutShort.ok());
    QCOMPARE(*readFile(file, 3), std::string("new"));
    QCOMPARE(std::distance(fs::directory_iterator(file.parent_path()), fs::directory_iterator()), 2);
}

void SupportTest::aTeamRunsEachPartOnceAndPassesOnFailure() {
    ThreadTeam team(4);
    std::vector<int> runs(7);
    for (int round = 0; round < 500; ++round)
        team.run(7, [&](unsigned part) { ++runs[part]; });
    QCOMPARE(runs, std::vector<int>(7, 500));
    QVERIFY_THROWS_EXCEPTION(std::bad_alloc, team.run(4, [](unsigned) { throw std::bad_alloc(); }));
}

TANGIBLE_TEST(SupportTest)

} // namespace tangible::test

#include "support_test.moc"
