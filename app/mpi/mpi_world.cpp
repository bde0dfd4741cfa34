#include "app/mpi/mpi_world.h"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <thread>
#include <vector>

namespace tangible::cli {
namespace {

using namespace std::chrono_literals;

/// MPI counts in `int`.
constexpr std::size_t longestMessage = std::size_t{1} << 30U;

unsigned ask(int (*question)(MPI_Comm, int*), MPI_Comm group) {
    int answer = 0;
    question(group, &answer);
    return static_cast<unsigned>(answer);
}

/// MPI's own waiting keeps a core busy for as long as it lasts, perhaps the very core that the awaited rank needs.
/// This polls only at first, and then sleeps for a small share of the time that has passed.
void waitFor(std::vector<MPI_Request>& requests, std::chrono::nanoseconds polling) {
    const auto start = std::chrono::steady_clock::now();
    for (int done = 0;;) {
        for (int attempt = 0; attempt < 8; ++attempt) {
            MPI_Testall(static_cast<int>(requests.size()), requests.data(), &done, MPI_STATUSES_IGNORE);
            if (done != 0)
                return;
        }
        if (const auto waited = std::chrono::steady_clock::now() - start; waited > polling)
            std::this_thread::sleep_for(std::min<std::chrono::nanoseconds>(waited / 16, 2ms));
    }
}

} // namespace

MpiWorld::MpiWorld(int& argc, char**& argv) {
    int provided = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
    m_rank = ask(MPI_Comm_rank, MPI_COMM_WORLD);
    m_size = ask(MPI_Comm_size, MPI_COMM_WORLD);
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    m_onThisMachine = ask(MPI_Comm_size, machine);
    MPI_Comm_free(&machine);
    m_isCrowded = m_onThisMachine > std::thread::hardware_concurrency();
}

MpiWorld::~MpiWorld() {
    MPI_Finalize();
}

void MpiWorld::exchange(std::span<const std::span<const std::byte>> out, std::span<const std::span<std::byte>> in) {
    std::vector<MPI_Request> requests;
    const auto post = [&](auto start, auto bytes, unsigned peer) {
        for (std::size_t at = 0; at < bytes.size(); at += longestMessage)
            start(bytes.data() + at, static_cast<int>(std::min(longestMessage, bytes.size() - at)), MPI_BYTE,
                  static_cast<int>(peer), 0, MPI_COMM_WORLD, &requests.emplace_back());
    };
    for (unsigned peer = 0; peer < m_size; ++peer)
        post(MPI_Irecv, in[peer], peer);
    for (unsigned step = 1; step < m_size;
         ++step) { // Each starts with its neighbour, so that none is sent to by all at once.
        const unsigned peer = (m_rank + step) % m_size;
        post(MPI_Isend, out[peer], peer);
    }
    if (!requests.empty())
        waitFor(requests, m_isCrowded ? 50us : 1ms);
}

void MpiWorld::abort(int status) {
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

} // namespace tangible::cli
