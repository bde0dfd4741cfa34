#pragma once

#include "core/net/compile.h"
#include "core/support/random.h"

#include <string>
#include <vector>

namespace tangible::test {

/// Builds small nets whose firings take time.
struct TimedSketch {
    Net net;

    explicit TimedSketch(Semantics semantics) { net.properties.semantics = semantics; }

    TimedSketch& place(const std::string& name, int tokens = 0) {
        net.add(Place{.name = name, .tokens = std::to_string(tokens)});
        return *this;
    }
    /// `time` is the delay, or the rate under `m-timed`; empty for an immediate transition.
    Transition& transition(const std::string& name, const std::string& time, const std::vector<std::string>& inputs,
                           const std::vector<std::string>& outputs) {
        Transition made{.name = name, .kind = TransitionKind::Immediate};
        const bool rates = net.properties.semantics == Semantics::MTimed;
        if (!time.empty())
            made.kind = rates ? TransitionKind::Exponential : TransitionKind::Deterministic;
        (rates ? made.rate : made.delay) = time;
        const TransitionId id = net.add(made);
        for (const std::string& input : inputs)
            arc(input, name);
        for (const std::string& output : outputs)
            arc(name, output);
        return *net.transitions.find(id);
    }
    void arc(const std::string& from, const std::string& to, const Formula& multiplicity = {},
             ArcKind kind = ArcKind::Normal) {
        net.add(Arc{.from = net.named(from), .to = net.named(to), .kind = kind, .multiplicity = multiplicity});
    }
    [[nodiscard]] CompiledNet compiled() const { return compileNet(net).value(); }
};

enum class Trimmings : std::uint8_t { None, All, AllAndGrowth };

/// Four places and five transitions that keep the number of tokens. The trimmings are immediate transitions,
/// inhibitor arcs, servers, `combinations` and expressions of the marking.
inline TimedSketch randomTimedNet(Semantics semantics, Trimmings trimmings, Random& random) {
    const auto number = [&](std::uint64_t from, std::uint64_t count) {
        return std::to_string(from + random.below(count));
    };
    const auto anyPlace = [&] { return "p" + number(0, 4); };
    const auto sometimes = [&](std::uint64_t oneIn) {
        return trimmings != Trimmings::None && random.below(oneIn) == 0;
    };
    TimedSketch sketch(semantics);
    for (int p = 0; p < 4; ++p)
        sketch.place("p" + std::to_string(p), static_cast<int>(random.below(2)) + (p == 0 ? 1 : 0));
    for (int t = 0; t < 5; ++t) {
        std::vector<std::string> inputs{"p" + std::to_string(t % 4)};
        std::vector<std::string> outputs{t < 4 ? "p" + std::to_string((t + 1) % 4) : anyPlace()};
        if (random.below(4) == 0) {
            inputs.push_back(anyPlace());
            outputs.push_back(anyPlace());
        }
        if (trimmings == Trimmings::AllAndGrowth && sometimes(4))
            (sometimes(3) ? inputs : outputs).push_back(anyPlace());
        std::string time = sometimes(6) ? "(1 + #" + anyPlace() + ") / 2" : number(1, 3);
        if (t % 2 == 1 && sometimes(3))
            time.clear();
        const std::string name = "t" + std::to_string(t);
        Transition& made = sketch.transition(name, time, inputs, outputs);
        made.weight = sometimes(5) ? "1 + #" + anyPlace() : number(1, 3);
        made.servers = sometimes(trimmings == Trimmings::All ? 4 : 2) ? number(1, 2) : "";
        made.combinations = semantics == Semantics::Gtpn && sometimes(2);
        if (sometimes(5))
            sketch.arc(anyPlace(), name, number(1, 2), ArcKind::Inhibitor);
    }
    return sketch;
}

} // namespace tangible::test
