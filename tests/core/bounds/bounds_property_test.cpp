// Random nets of each class, against the exact solution of their Markov chains.
#include "core/analysis/bounds/bounds_findings.h"
#include "core/engines/steady_state.h"
#include "core/formats/formats.h"
#include "core/net/firing.h"
#include "core/support/text.h"
#include "tests/core/support/sketch.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible;

namespace {

enum class Family : std::uint8_t { MarkedGraph, StateMachine, FreeChoice, Weighted, SharedResource, Conditioned, Any };
enum class Times : std::uint8_t { Exponential, General, Gtpn, DTimed, MTimed };

class NetMaker {
public:
    explicit NetMaker(unsigned seed) : m_random(seed) {}

    Net make(Family family, Times times) {
        m_text.clear();
        m_places = 1;
        m_transitions = 0;
        m_races = times == Times::Exponential || times == Times::General;
        Net net = family == Family::Any ? test::randomGspn(m_random) : structured(family);
        for (Transition& transition : net.transitions)
            retime(transition, times);
        if (!m_races) {
            net.properties.semantics = times == Times::Gtpn     ? Semantics::Gtpn
                                       : times == Times::DTimed ? Semantics::DTimed
                                                                : Semantics::MTimed;
            for (Place& place : net.places)
                place.capacity.clear();
        }
        net.add(Measure{.name = "cycle", .value = "1 / X{t1}"});
        net.add(Measure{.name = "linear", .value = "E{2 * #p1 - #p2 / 3 + 1} + cycle"});
        net.add(Measure{.name = "square", .value = "E{#p1 * #p1}"});
        return net;
    }

private:
    unsigned below(unsigned count) { return static_cast<unsigned>(m_random() % count); }
    bool oneIn(unsigned odds) { return below(odds) == 0; }
    std::string upTo(unsigned most) { return std::to_string(1 + below(most)); }
    std::string newPlace() { return "p" + std::to_string(++m_places); }
    std::string servers() { return ", servers=" + (oneIn(3) ? infiniteServers : upTo(3)); }
    std::string timing() { return oneIn(5) && m_transitions > 0 ? "weight=1" : "rate=" + upTo(9) + "/3" + servers(); }

    void add(const std::string& inputs, const std::string& outputs, const std::string& keys) {
        m_text += "; t" + std::to_string(++m_transitions) + ": " + std::string(trimmed(inputs)) + " -> " +
                  std::string(trimmed(outputs)) + " | " + keys;
    }

    /// Two transitions that are always enabled together: immediate ones, or a race.
    void choose(const std::string& input, const std::string& one, const std::string& other) {
        const bool race = oneIn(2);
        const std::string same = race ? servers() : "";
        for (const std::string& output : {one, other})
            add(input, output, (race ? "rate=" : "weight=") + upTo(9) + "/7" + same);
    }

    /// A live and bounded free-choice net that leads from one place to another.
    void block(const std::string& from, const std::string& to, unsigned depth, bool forks) {
        const unsigned shape = depth == 0 ? 0 : 1 + below(forks ? 5 : 3);
        if (shape == 0)
            return add(from, to, timing());
        const std::string a = newPlace();
        if (shape == 1) {
            block(from, a, depth - 1, forks);
            return block(a, to, below(depth), forks);
        }
        const std::string b = newPlace();
        if (shape == 2) {
            choose(from, a, b);
            block(a, to, depth - 1, forks);
            return block(b, to, 0, forks);
        }
        if (shape == 3) {
            add(from, a, timing());
            block(a, b, depth - 1, forks);
            return choose(b, a, to);
        }
        const std::string c = newPlace();
        const std::string d = newPlace();
        if (shape == 4)
            add(from, a + " " + b, timing());
        else
            choose(from, a + " " + d, b + " " + c);
        block(a, c, depth - 1, forks);
        block(b, d, 0, forks);
        add(c + " " + d, to, timing());
    }

    /// A ring with chords. In a weighted one, each transition has its own number of firings in a round.
    void graph(bool weighted) {
        const unsigned count = 2 + below(4);
        std::vector<std::string> inputs(count);
        std::vector<std::string> outputs(count);
        std::vector<unsigned> batch(count);
        for (unsigned& size : batch)
            size = weighted ? 1 + below(3) : 1;
        const unsigned edges = count + below(4);
        for (unsigned edge = 0; edge < edges; ++edge) {
            const unsigned from = edge < count ? edge : below(count);
            const unsigned to = edge < count ? (edge + 1) % count : below(count);
            const std::string place = "p" + std::to_string(edge + 1);
            const unsigned tokens = to <= from ? batch[to] + below(weighted ? 4 : 3) : below(2);
            m_text += "; " + place + " = " + std::to_string(tokens);
            if (oneIn(8))
                m_text += " | " + std::to_string(tokens + batch[from]);
            outputs[from] += " " + place + "*" + std::to_string(batch[from]);
            inputs[to] += " " + place + "*" + std::to_string(batch[to]);
        }
        for (unsigned t = 0; t < count; ++t)
            add(inputs[t], outputs[t], timing());
    }

    Net structured(Family family) {
        if (family == Family::MarkedGraph || family == Family::Weighted) {
            graph(family == Family::Weighted);
            return test::sketch(m_text.substr(1));
        }
        const std::string second = newPlace();
        add("p1", second, timing());
        block(second, "p1", 1 + below(2), family != Family::StateMachine);
        Net net = test::sketch("p1 = " + (oneIn(3) ? "1" : upTo(3)) + m_text);
        const auto anyTransition = [&] { return net.transitions[below(m_transitions)].id; };
        const auto anyPlace = [&]() -> Place& { return net.places[below(m_places)]; };
        for (unsigned i = 0; family == Family::SharedResource && i < 2; ++i) {
            // Taken by one transition and given back by the same or another, which may well deadlock.
            const PlaceId resource = net.add(Place{.name = "r" + std::to_string(i), .tokens = upTo(2)});
            const TransitionId taker = anyTransition();
            net.add(Arc{.from = resource, .to = taker});
            net.add(Arc{.from = oneIn(2) ? taker : anyTransition(), .to = resource});
        }
        if (family == Family::Conditioned) {
            Transition& chosen = net.transitions[below(m_transitions)];
            if (oneIn(3))
                chosen.guard = "#" + anyPlace().name + " != " + upTo(2);
            else if (oneIn(2) && !chosen.rate.empty())
                chosen.rate += " * (1 + #" + anyPlace().name + ")";
            else if (Place& place = anyPlace(); oneIn(2) && place.tokens.empty())
                place.capacity = upTo(2);
            else
                net.add(Arc{.from = place.id, .to = chosen.id, .kind = ArcKind::Inhibitor, .multiplicity = upTo(2)});
        }
        return net;
    }

    void retime(Transition& transition, Times times) {
        using Shape = DistributionArgument::Shape;
        if (times == Times::Gtpn)
            transition.priority.clear();
        if (transition.kind != TransitionKind::Exponential || times == Times::Exponential)
            return;
        if (!m_races) {
            transition.weight = upTo(3);
            transition.combinations = times == Times::Gtpn && oneIn(4);
            if (oneIn(2))
                transition.servers.clear();
            if (times != Times::MTimed) {
                transition.kind = TransitionKind::Deterministic;
                transition.rate.clear();
                transition.delay = upTo(4);
            }
        } else if (oneIn(3)) {
            transition.rate.clear();
            transition.kind = oneIn(4) ? TransitionKind::Deterministic : TransitionKind::General;
            transition.memory = oneIn(2)   ? MemoryPolicy::Enabling
                                : oneIn(3) ? MemoryPolicy::Resampling
                                           : MemoryPolicy::Age;
            if (transition.kind == TransitionKind::Deterministic) {
                transition.delay = upTo(4) + "/2";
                transition.servers.clear();
            } else if (oneIn(2)) {
                transition.distribution = {"erlang",
                                           {{"stages", Shape::Scalar, {{"2"}}}, {"mean", Shape::Scalar, {{upTo(3)}}}}};
            } else {
                transition.distribution = {"hyperexponential",
                                           {{"probabilities", Shape::List, {{"0.95", "0.05"}}},
                                            {"rates", Shape::List, {{"20", "0.0" + upTo(9)}}}}};
            }
        }
    }

    std::mt19937 m_random;
    std::string m_text;
    unsigned m_places = 0;
    unsigned m_transitions = 0;
    bool m_races = true;
};

/// The first bound that the figures break, or nothing.
std::string brokenBound(const CompiledNet& net, const Bounds& bounds, const Figures& exact) {
    std::string broken;
    const auto check = [&](const ProvedRange& interval, double value, const std::string& what) {
        const double slack = 1e-6 * std::abs(value) + 1e-9;
        if (broken.empty() && !(interval.low <= value + slack && value - slack <= interval.high))
            broken = what + ": " + formatNumber(value) + " is outside " + formatNumber(interval.low) + " to " +
                     formatNumber(interval.high);
    };
    std::vector<double> leaving(net.places.size());
    for (std::size_t t = 0; t < net.transitions.size(); ++t) {
        const std::string& name = net.transitions[t].name;
        for (const auto& [method, intervals] : bounds.byMethod)
            check(intervals[t], exact.throughput[t], std::string(describeMethod(method).keyword) + " of " + name);
        check(bounds.throughput[t].interval, exact.throughput[t], "throughput of " + name);
        if (bounds.visitRatios) {
            const auto first = std::ranges::find(*bounds.visitRatios, 1.0) - bounds.visitRatios->begin();
            const double expected = (*bounds.visitRatios)[t] * exact.throughput.at(static_cast<std::size_t>(first));
            check({expected, expected}, exact.throughput[t], "visit ratio of " + name);
        }
        for (const Link& link : net.transitions[t].links)
            leaving[link.place] += link.take * exact.throughput[t];
    }
    for (std::size_t p = 0; p < net.places.size(); ++p) {
        check(bounds.meanTokens[p], exact.meanTokens[p], "tokens in " + net.places[p].name);
        if (leaving[p] > 1e-9)
            check(bounds.meanStay[p], exact.meanTokens[p] / leaving[p], "stay in " + net.places[p].name);
    }
    const std::vector<Sample> measures = measureBounds(net, bounds);
    for (std::size_t m = 0; m < measures.size(); ++m)
        if (exact.measures[m])
            check({measures[m].low.value_or(-noBound), measures[m].high.value_or(noBound)}, *exact.measures[m],
                  net.measures[m].name);
    return broken;
}

/// From one long run of a net whose transitions are all exponential. It need not settle, as the simulator demands.
std::vector<double> playedThroughputs(const CompiledNet& net, std::mt19937& random) {
    std::vector<double> firings(net.transitions.size());
    Enabler enabler(net);
    Marking marking = net.initialMarking;
    double time = 0;
    for (int step = 0; step < 100'000 && !enabler.examine(marking.data()); ++step) {
        double total = 0;
        for (const EnabledTransition& enabled : enabler.enabled())
            total += enabled.value;
        time += 1 / total;
        double drawn = total * static_cast<double>(random()) / 4294967296.0;
        TransitionIndex winner = 0;
        for (const EnabledTransition& enabled : enabler.enabled()) {
            firings[enabled.transition] += enabled.value / total;
            winner = drawn >= 0 ? enabled.transition : winner;
            drawn -= enabled.value;
        }
        marking = fired(net, winner, marking);
    }
    for (double& count : firings)
        count /= time;
    return firings;
}

} // namespace

class BoundsPropertyTest : public QObject {
    Q_OBJECT
private slots:
    void everyMethodEnclosesTheExactValue_data() {
        QTest::addColumn<int>("family");
        QTest::addColumn<int>("times");
        const std::array families{"marked graph",    "state machine", "free choice", "weighted",
                                  "shared resource", "conditioned",   "any"};
        const std::array laws{"exponential", "general", "gtpn", "d-timed", "m-timed"};
        for (std::size_t family = 0; family < families.size(); ++family)
            for (std::size_t times = 0; times < laws.size(); ++times)
                QTest::addRow("%s, %s", families[family], laws[times]) << int(family) << int(times);
    }

    /// BOUNDS_ROUNDS sets the number of nets of each kind, for a longer search.
    void everyMethodEnclosesTheExactValue() {
        QFETCH(int, family);
        QFETCH(int, times);
        const int asked = qEnvironmentVariableIntValue("BOUNDS_ROUNDS");
        const int rounds = asked > 0 ? asked : times == 0 ? 60 : 20;
        NetMaker maker(static_cast<unsigned>(100 * family + times));
        const Job job(Limits{.maxStates = 2000, .threads = 1});
        const Job noSearch(Limits{.maxStates = 1, .threads = 1});
        int solved = 0;
        for (int round = 0; round < rounds; ++round) {
            const Net drawn = maker.make(Family(family), Times(times));
            const auto net = compileNet(drawn);
            const auto exact = net ? SteadyStateSolver().solve(*net, {}, job) : net.errors();
            if (!exact)
                continue;
            ++solved;
            // With hardly any effort to spend, a net is treated as a large one would be.
            BoundsOptions options{.sizing = round % 10 == 0};
            if (round % 4 == 3)
                options.effort.maxSteps = 2000;
            const auto bounds = computeBounds(*net, options, round % 4 == 2 ? noSearch : job);
            QVERIFY2(bounds.ok(), (bounds.message() + "\n" + toTnet(drawn)).c_str());
            std::string broken = brokenBound(*net, *bounds, exact->figures);
            for (const SteadyState::RecurrentClass& recurrent : exact->classes)
                if (broken.empty() && recurrent.figures)
                    broken = brokenBound(*net, *bounds, *recurrent.figures);
            if (!broken.empty())
                std::fputs(toTnet(drawn).c_str(), stderr);
            QVERIFY2(broken.empty(), broken.c_str());
            for (const auto& entry : bounds->byMethod)
                ++m_checked[entry.first];
        }
        QVERIFY2(solved >= rounds / 4, qPrintable(QString::number(solved)));
    }

    /// The methods for open nets have no finite chain to compare with; the next test plays them.
    void eachMethodWasTried() {
        using enum BoundMethod;
        for (const BoundMethod method : {BoundMethod::LinearProgram, EnablingBounds, Traps, Circuits, QueueingNetworks,
                                         SerialLower, FreeChoiceLower, FixedDelays}) {
            qInfo("%s: %d nets", describeMethod(method).keyword.data(), m_checked[method]);
            QVERIFY(m_checked[method] >= 10);
        }
    }

    void openNetsAgreeWithSimulation() {
        std::mt19937 random(5);
        const auto rate = [&] { return std::to_string(1 + random() % 40) + "/10"; };
        for (unsigned round = 0; round < 12; ++round) {
            const std::string tokens = round % 2 == 0 ? "1" : "2";
            const std::string choice = round % 2 == 0 ? "; skip: a2 -> a1 side*2 | rate=" + rate() : "";
            const Net net =
                test::sketch("a1 = 1; b1 = " + tokens + "; c1 = 1; make: a1 -> a2 side | rate=" + rate() +
                             "; send: a2 -> a1 ab | rate=" + rate() + choice + "; take: b1 ab -> b2 | rate=" + rate() +
                             "; pass: b2 -> b1 bc | servers=2, rate=" + rate() +
                             "; join: c1 bc side -> c2 | rate=" + rate() + "; rest: c2 -> c1 | rate=" + rate());
            const auto bounds = computeBounds(*compileNet(net));
            QVERIFY(bounds->byMethod.contains(round % 2 == 0 ? BoundMethod::OpenSystem : BoundMethod::Components));
            const std::vector<double> played = playedThroughputs(*compileNet(net), random);
            for (const auto& [method, intervals] : bounds->byMethod)
                for (std::size_t t = 0; t < played.size(); ++t) {
                    QVERIFY2(intervals[t].low <= 1.08 * played[t], toTnet(net).c_str());
                    QVERIFY2(played[t] <= 1.08 * intervals[t].high, toTnet(net).c_str());
                }
        }
    }

private:
    std::map<BoundMethod, int> m_checked;
};

TANGIBLE_TEST(BoundsPropertyTest)
#include "bounds_property_test.moc"
