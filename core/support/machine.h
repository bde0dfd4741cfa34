#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

// What this process may use of the machine, as it is now.
namespace tangible {

/// The tightest limits of the control groups that hold the process, such as those of Slurm, systemd or a container.
struct GroupLimits {
    std::optional<std::uint64_t> freeBytes{}; ///< A group's limit, less what it holds and cannot drop.
    std::optional<unsigned> cores{};          ///< Its quota of processor time, rounded up.
};

/// Reads both versions of control groups. `root` is the folder that holds `proc` and `sys`.
[[nodiscard]] GroupLimits controlGroupLimits(const std::filesystem::path& root = "/");

struct MachineShare {
    std::uint64_t freeBytes = 0; ///< Within the control groups and the resource limits.
    unsigned cores = 1;          ///< Within the control groups and the affinity mask.
};

/// Cheap, since the system's files are read at most twenty times a second.
[[nodiscard]] MachineShare machineShare();

/// The memory that the process has written to and holds, without its code and mapped files. 0 if that is unknown.
[[nodiscard]] std::uint64_t residentBytes();

} // namespace tangible
