#include "core/support/files.h"
#include "core/support/job.h"
#include "core/support/machine.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

#include <sched.h>

namespace tangible::test {

class MachineTest : public QObject {
    Q_OBJECT
private slots:
    void theTightestGroupAboveTheProcessCounts();
    void firstVersionGroupsAreRead();
    void groupsWithoutLimitsGiveNone();
    void threadsFollowTheAffinityMask();

private:
    /// The files are as the kernel's manual of control groups describes them.
    static GroupLimits limitsGiven(std::initializer_list<std::pair<std::string, const char*>> groupFiles,
                                   const char* memberships) {
        const QTemporaryDir scratch;
        const std::filesystem::path root = scratch.path().toStdString();
        const auto put = [](const std::filesystem::path& file, const char* text) {
            std::filesystem::create_directories(file.parent_path());
            QVERIFY(writeFileAtomically(file, text).ok());
        };
        put(root / "proc/self/cgroup", memberships);
        for (const auto& [name, text] : groupFiles)
            put(root / "sys/fs/cgroup" / name, text);
        return controlGroupLimits(root);
    }
};

void MachineTest::theTightestGroupAboveTheProcessCounts() {
    const GroupLimits limits = limitsGiven({{"slurm/memory.max", "9000\n"},
                                            {"slurm/job/memory.max", "1000\n"},
                                            {"slurm/job/memory.current", "400\n"},
                                            {"slurm/job/memory.stat", "anon 250\ninactive_file 100\nactive_file 50\n"},
                                            {"slurm/job/cpu.max", "250000 100000\n"},
                                            {"slurm/job/step/memory.max", "max\n"},
                                            {"other/memory.max", "5\n"}},
                                           "0::/slurm/job/step\n");
    QCOMPARE(limits.freeBytes, std::optional<std::uint64_t>(750));
    QCOMPARE(limits.cores, std::optional(3U));
}

void MachineTest::firstVersionGroupsAreRead() {
    const GroupLimits limits = limitsGiven({{"memory/job/memory.limit_in_bytes", "2000\n"},
                                            {"memory/job/memory.usage_in_bytes", "500\n"},
                                            {"cpu,cpuacct/cpu.cfs_quota_us", "200000\n"},
                                            {"cpu,cpuacct/cpu.cfs_period_us", "100000\n"}},
                                           "5:memory:/job\n4:cpu,cpuacct:/not/mounted\n1:name=systemd:/\n");
    QCOMPARE(limits.freeBytes, std::optional<std::uint64_t>(1500));
    QCOMPARE(limits.cores, std::optional(2U));
}

void MachineTest::groupsWithoutLimitsGiveNone() {
    const GroupLimits limits = limitsGiven({{"memory.max", "max\n"}, {"cpu.max", "max 100000\n"}}, "0::/\n");
    QVERIFY(!limits.freeBytes);
    QVERIFY(!limits.cores);
}

void MachineTest::threadsFollowTheAffinityMask() {
    cpu_set_t before;
    QCOMPARE(sched_getaffinity(0, sizeof before, &before), 0);
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
    QCOMPARE(sched_setaffinity(0, sizeof one, &one), 0);
    const unsigned threads = Job().limits().threads;
    QCOMPARE(sched_setaffinity(0, sizeof before, &before), 0);
    QCOMPARE(threads, 1U);
}

TANGIBLE_TEST(MachineTest)

} // namespace tangible::test

#include "machine_test.moc"
