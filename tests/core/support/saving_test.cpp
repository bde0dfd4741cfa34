#include "core/support/files.h"
#include "core/support/saving.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace tangible::test {

class SavingTest : public QObject {
    Q_OBJECT
private slots:
    void init();
    void hardLinksStayOneFile();
    void aDanglingLinkLeadsToTheNewFile();
    void anOpenLogIsAppendedTo();
    void ownerAndGroupAreKept();
    void aFileInAReadOnlyFolderIsWritten();
    void theSizeLimitIsAnErrorAndNoSignal_data();
    void theSizeLimitIsAnErrorAndNoSignal();
    void aTextThatFailsLeavesTheOldFile();
    void obstaclesAreFoundBeforehand();

private:
    [[nodiscard]] std::string contents() const { return *readFile(m_file, 1000); }

    std::optional<QTemporaryDir> m_scratch;
    std::filesystem::path m_folder;
    std::filesystem::path m_file;
};

void SavingTest::init() {
    m_folder = m_scratch.emplace().path().toStdString();
    m_file = m_folder / "net.tnet";
    QVERIFY(writeFileAtomically(m_file, "old").ok());
}

void SavingTest::hardLinksStayOneFile() {
    std::filesystem::create_hard_link(m_file, m_folder / "other");
    for (const std::string text : {"much longer", "s"}) {
        QVERIFY(writeFileAtomically(m_folder / "other", text).ok());
        QCOMPARE(contents(), text);
    }
    QVERIFY(isSameFile(m_file, m_folder / "other"));
}

void SavingTest::aDanglingLinkLeadsToTheNewFile() {
    std::filesystem::remove(m_file);
    std::filesystem::create_symlink("net.tnet", m_folder / "link");
    QVERIFY(isSameFile(m_folder / "link", m_file));
    QVERIFY(writeFileAtomically(m_folder / "link", "new").ok());
    QVERIFY(std::filesystem::is_symlink(m_folder / "link"));
    QCOMPARE(contents(), std::string("new"));
}

void SavingTest::anOpenLogIsAppendedTo() {
    const int log = ::open(m_file.c_str(), O_WRONLY | O_APPEND);
    const Result<Done> written = writeFileAtomically("/dev/fd/" + std::to_string(log), " and new");
    ::close(log);
    QVERIFY(written.ok());
    QCOMPARE(contents(), std::string("old and new"));
}

void SavingTest::ownerAndGroupAreKept() {
    if (::chown(m_file.c_str(), 1234, 5678) != 0)
        QSKIP("Only root can give a file away.");
    QVERIFY(writeFileAtomically(m_file, "new").ok());
    struct stat status {};
    QCOMPARE(::stat(m_file.c_str(), &status), 0);
    QCOMPARE(status.st_uid, 1234U);
    QCOMPARE(status.st_gid, 5678U);
}

void SavingTest::aFileInAReadOnlyFolderIsWritten() {
    QCOMPARE(::chmod(m_file.c_str(), 0666), 0);
    QCOMPARE(::chmod(m_folder.c_str(), 0555), 0);
    const bool wasRoot = ::geteuid() == 0 && ::seteuid(65534) == 0; // No folder is read-only to root.
    const Result<Done> written = writeFileAtomically(m_file, "new");
    QCOMPARE(wasRoot ? ::seteuid(0) : 0, 0);
    QCOMPARE(::chmod(m_folder.c_str(), 0700), 0);
    QVERIFY2(written.ok(), written.message().c_str());
    QCOMPARE(contents(), std::string("new"));
}

void SavingTest::theSizeLimitIsAnErrorAndNoSignal_data() {
    QTest::addColumn<bool>("linked");
    QTest::newRow("by renaming") << false;
    QTest::newRow("in place") << true;
}

void SavingTest::theSizeLimitIsAnErrorAndNoSignal() {
    QFETCH(bool, linked);
    if (linked)
        std::filesystem::create_hard_link(m_file, m_folder / "other");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{100, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &tight);
    const Result<Done> written = writeFileAtomically(m_file, std::string(500, 'x'));
    setrlimit(RLIMIT_FSIZE, &before);
    QVERIFY(!written.ok());
    QCOMPARE(contents(), std::string("old"));
}

void SavingTest::aTextThatFailsLeavesTheOldFile() {
    const TextSource failing = [](const TextSink& sink) {
        sink("half");
        throw std::bad_alloc();
    };
    QVERIFY_THROWS_EXCEPTION(std::bad_alloc, static_cast<void>(saveText(m_file, failing)));
    QCOMPARE(contents(), std::string("old"));
    QCOMPARE(std::distance(std::filesystem::directory_iterator(m_folder), {}), 1);
}

void SavingTest::obstaclesAreFoundBeforehand() {
    std::filesystem::create_symlink("loop", m_folder / "loop");
    for (const auto& file : {m_folder / "absent" / "a", m_folder, m_file / "a", m_folder / "loop"})
        QVERIFY2(!checkWritable(file).ok(), file.c_str());
    QVERIFY(checkWritable(m_folder / "fresh").ok());
    QVERIFY(!std::filesystem::exists(m_folder / "fresh"));
}

TANGIBLE_TEST(SavingTest)

} // namespace tangible::test

#include "saving_test.moc"
