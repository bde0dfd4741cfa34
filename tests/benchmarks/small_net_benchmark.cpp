// Compiling and solving a net of about a hundred markings in process, as the live analysis does after each edit.
#include "core/analysis/analysis.h"
#include "core/formats/formats.h"

#include <benchmark/benchmark.h>

namespace {

void solveSmallNet(benchmark::State& state) {
    using namespace tangible;
    const auto loaded = loadNet(TANGIBLE_SOURCE_DIR "/tests/cases/gspn/central-server-subnet-enabling.tnet");
    const Request request{.net = std::make_shared<const Net>(loaded->net)};
    while (state.KeepRunning())
        if (!runAnalysis("solve", request))
            state.SkipWithError("the net was not solved");
}

} // namespace

BENCHMARK(solveSmallNet)->Unit(benchmark::kMillisecond);
