#include "core/formats/format.h"

#include <benchmark/benchmark.h>

#include <string>

// Time to read a ring of 10,000 and of 100,000 nodes in each format. In proportion, the two differ by a factor of 10.
namespace tangible {
namespace {

Net ringOf(std::size_t nodes) {
    Net net;
    net.add(Parameter{.name = "mu", .value = "1.5"});
    const std::size_t count = nodes / 2;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t row = i / 100;
        const Point at{160.0 * static_cast<double>(i % 100), 80.0 * static_cast<double>(row)};
        const std::string number = std::to_string(i);
        net.add(Place{.name = "p" + number, .tokens = "1", .at = at});
        net.add(Transition{.name = "t" + number, .rate = "2 * #p" + number, .at = Point{at.x + 80, at.y}});
    }
    for (std::size_t i = 0; i < count; ++i) {
        net.add(Arc{.from = net.places[i].id, .to = net.transitions[i].id});
        net.add(Arc{.from = net.transitions[i].id, .to = net.places[(i + 1) % count].id});
    }
    return net;
}

std::string ringText(const std::string& format, std::size_t nodes) {
    Net net = ringOf(nodes);
    if (format == "netdef") // Its formulas would be in a second file.
        for (Transition& transition : net.transitions)
            transition.rate = "mu";
    for (const Format& entry : formatTable())
        if (entry.info.id == format && entry.write != nullptr)
            return entry.write(net).text;
    std::string text;
    for (std::size_t i = 0; i < nodes / 2; ++i)
        text += "tr t" + std::to_string(i) + " p" + std::to_string(i) + " -> p" +
                std::to_string((i + 1) % (nodes / 2)) + "\n";
    return text;
}

void load(benchmark::State& state, const char* format) {
    const std::string text = ringText(format, static_cast<std::size_t>(state.range(0)));
    while (state.KeepRunning())
        if (const auto loaded = parseNet(text); !loaded || loaded->format != format)
            state.SkipWithError("The net was not read.");
    state.counters["MB"] = static_cast<double>(text.size()) / 1e6;
}

void bothSizes(benchmark::internal::Benchmark* run) {
    run->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(load, tnet, "tnet")->Apply(bothSizes);
BENCHMARK_CAPTURE(load, pnml, "pnml")->Apply(bothSizes);
BENCHMARK_CAPTURE(load, pnpro, "pnpro")->Apply(bothSizes);
BENCHMARK_CAPTURE(load, netdef, "netdef")->Apply(bothSizes);
BENCHMARK_CAPTURE(load, pipe, "pipe")->Apply(bothSizes);
BENCHMARK_CAPTURE(load, tina, "tina")->Apply(bothSizes);

} // namespace
} // namespace tangible
