// Compiling the Kanban line of N cells from its module, against compiling the same net already flat.
#include "core/formats/formats.h"
#include "core/net/compile.h"
#include "core/net/modules/flatten.h"

#include <benchmark/benchmark.h>

namespace {

using namespace tangible;

void compileLine(benchmark::State& state, bool flat) {
    Net net = loadNet(std::filesystem::path(TANGIBLE_SOURCE_DIR) / "resources/examples/kanban-line.tnet").value().net;
    net = applyOverrides(net, {.parameters = {{"N", std::to_string(state.range(0))}}}).value();
    const auto line = std::make_shared<const Net>(flat ? flattenNet(net).value() : net);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(compileNet(line).value().places.size());
}

BENCHMARK_CAPTURE(compileLine, from_modules, false)->Arg(5)->Arg(1000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(compileLine, already_flat, true)->Arg(5)->Arg(1000)->Unit(benchmark::kMillisecond);

} // namespace
