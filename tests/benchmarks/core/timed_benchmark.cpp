// Generating the states of the two mesh nets. The arguments are the jobs J and the threads.
// The peak memory is that of the process, so run one size at a time to read `bytes_per_state`.
#include "core/explore/reachability_graph.h"
#include "core/formats/formats.h"
#include "core/net/compile.h"

#include <benchmark/benchmark.h>

#include <sys/resource.h>

namespace {

using namespace tangible;

void countMesh(benchmark::State& state, const char* file) {
    const Net net = loadNet(std::filesystem::path(TANGIBLE_SOURCE_DIR) / "tests/cases/timed" / file).value().net;
    const CompiledNet compiled = compileNet(net, {.parameters = {{"J", std::to_string(state.range(0))}}}).value();
    const Job job({.threads = static_cast<unsigned>(state.range(1))});
    double states = 0;
    while (state.KeepRunning())
        states = static_cast<double>(countStates(compiled, job).value().states());
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["states"] = states;
    state.counters["states_per_second"] = {states, benchmark::Counter::kIsIterationInvariantRate};
    state.counters["bytes_per_state"] = static_cast<double>(usage.ru_maxrss) * 1024 / states;
}

BENCHMARK_CAPTURE(countMesh, m_timed, "mesh-m.tnet")
    ->ArgsProduct({{16}, {1, 2}})
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(countMesh, d_timed, "mesh-d.tnet")
    ->ArgsProduct({{16}, {1, 2}})
    ->UseRealTime()
    ->Unit(benchmark::kSecond);

} // namespace
