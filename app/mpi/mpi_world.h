#pragma once

#include "core/distributed/communicator.h"

namespace tangible::cli {

/// The processes that `mpirun` or `srun` started. It holds all of the program's calls to MPI, which ends every rank
/// if one of them dies or a message cannot be delivered. Only one may ever exist in a process.
class MpiWorld final : public Communicator {
public:
    MpiWorld(int& argc, char**& argv);
    MpiWorld(const MpiWorld&) = delete;
    MpiWorld& operator=(const MpiWorld&) = delete;
    ~MpiWorld() override;

    [[nodiscard]] unsigned rank() const override { return m_rank; }
    [[nodiscard]] unsigned size() const override { return m_size; }
    [[nodiscard]] unsigned ranksOnThisMachine() const { return m_onThisMachine; }

    void exchange(std::span<const std::span<const std::byte>> out, std::span<const std::span<std::byte>> in) override;

    /// Ends all ranks at once.
    [[noreturn]] static void abort(int status);

private:
    unsigned m_rank = 0;
    unsigned m_size = 1;
    unsigned m_onThisMachine = 1;
    bool m_isCrowded = false; ///< This machine has more ranks than cores.
};

} // namespace tangible::cli
