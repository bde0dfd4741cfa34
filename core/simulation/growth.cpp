#include "core/simulation/growth.h"

#include "core/net/read_sets.h"
#include "core/support/text.h"

namespace tangible {
namespace {

/// For each place, whether a capacity, an inhibitor arc or an expression might halt its growth.
std::vector<bool> findRestrained(const CompiledNet& net) {
    std::vector<bool> restrained(net.places.size());
    for (PlaceIndex place = 0; place < net.places.size(); ++place)
        restrained[place] = net.places[place].capacity != unlimited;
    for (const CompiledTransition& transition : net.transitions) {
        for (const Link& link : transition.links)
            if (link.inhibitAt != unlimited)
                restrained[link.place] = true;
        for (const VariableArc& arc : transition.variableArcs)
            restrained[arc.place] = true;
        for (const PlaceIndex place : readSetsOf(transition).all)
            restrained[place] = true;
    }
    return restrained;
}

double levelIn(const Totals& window, std::size_t column) {
    return window.sums[column] / window.time;
}

/// 1 or -1 if the column rises or falls by about the same from each window to the next, else 0.
int steadyDirection(const WindowedRun& run, std::size_t column) {
    const std::vector<Totals>& windows = run.windows;
    const double step =
        (levelIn(windows.back(), column) - levelIn(windows.front(), column)) / static_cast<double>(windows.size() - 1);
    for (std::size_t i = 1; i < windows.size(); ++i)
        if (!(std::abs((levelIn(windows[i], column) - levelIn(windows[i - 1], column)) / step - 1) < 0.35))
            return 0;
    return step > 1 ? 1 : step < -1 ? -1 : 0;
}

bool anyRunMoves(const LongRuns& runs, std::size_t column, int direction) {
    const auto moves = [=](const WindowedRun& run) { return !run.dead && steadyDirection(run, column) == direction; };
    // A random walk now and then keeps its pace for a while, but not in several runs at once.
    return std::ranges::count_if(runs.runs(), moves) >= 2;
}

/// The mean over the living runs in the last quarter of their windows, over that in the first.
double overallRise(const LongRuns& runs, std::size_t column) {
    double early = 0;
    double late = 0;
    for (const WindowedRun& run : runs.runs())
        for (std::size_t i = 0; !run.dead && i < run.windows.size() / 4; ++i) {
            early += levelIn(run.windows[i], column) + 1;
            late += levelIn(run.windows[run.windows.size() - 1 - i], column) + 1;
        }
    return late / early;
}

} // namespace

std::vector<bool> findCounters(const CompiledNet& net) {
    const Columns columns(net);
    std::vector<bool> matters = findRestrained(net);
    for (const CompiledTransition& transition : net.transitions)
        for (const Link& link : transition.links)
            if (link.take > 0)
                matters[link.place] = true;
    for (const MeasureTerm& term : net.terms)
        for (const PlaceIndex place : term.ofMarking.placesRead())
            matters[place] = true;
    std::vector<bool> counters(columns.size);
    for (PlaceIndex place = 0; place < net.places.size(); ++place)
        counters[columns.tokens + place] = !matters[place] && !net.measures.empty();
    return counters;
}

bool stillRises(const LongRuns& runs, std::size_t column) {
    return std::ranges::any_of(runs.runs(), [column](const WindowedRun& run) {
        return !run.dead && levelIn(run.kept().back(), column) > (1 + 1e-9) * levelIn(run.kept().front(), column);
    });
}

void withdrawGrowingCounters(const CompiledNet& net, const LongRuns& runs, const std::vector<bool>& counters,
                             Simulation& simulation) {
    for (PlaceIndex place = 0; place < net.places.size(); ++place) {
        const std::size_t column = Columns(net).tokens + place;
        if (!counters[column] || !stillRises(runs, column))
            continue;
        Estimates& estimates = simulation.estimates[0];
        estimates.meanTokens[place].reset();
        std::erase_if(estimates.withheld, [place](const WithheldFigure& figure) {
            return figure.kind == QuantityKind::MeanTokens && figure.index == place;
        });
        simulation.warnings.push_back(warning(msg("The tokens in '%1' grow without end, so they have no mean. Nothing "
                                                  "reads that place, so the other figures stand.",
                                                  net.places[place].name),
                                              net.places[place].id));
    }
}

std::optional<Diagnostic> findGrowth(const CompiledNet& net, const LongRuns& runs, const std::vector<bool>& ignored,
                                     GrowthEvidence evidence) {
    const std::size_t first = Columns(net).tokens;
    const std::vector<bool> restrained = findRestrained(net);
    const bool steady = evidence == GrowthEvidence::Steady;
    Diagnostic growth{Status::Unbounded};
    std::vector<std::string> names;
    TokenCount most = 0;
    for (PlaceIndex place = 0; place < net.places.size(); ++place) {
        const std::size_t column = first + place;
        if (anyRunMoves(runs, column, -1)) // It will run dry, and then all may change.
            return std::nullopt;
        if (ignored[column] || net.places[place].capacity != unlimited)
            continue;
        if (steady ? restrained[place] || !anyRunMoves(runs, column, 1) : !(overallRise(runs, column) > 1.6))
            continue;
        names.push_back("'" + net.places[place].name + "'");
        growth.elements.emplace_back(net.places[place].id);
        for (const WindowedRun& run : runs.runs())
            most = std::max(most, run.process->marking()[place]);
    }
    if (names.empty())
        return std::nullopt;
    growth.message =
        msg("The tokens in %1 grow without end as far as the simulation can tell, up to %2 after %3 firings "
            "a run: the net is unbounded and unstable, with no steady state. Lower the load, add a "
            "capacity, or estimate the state at a given time (--time).",
            abbreviated(join(names, ", "), 400), most, runs.length());
    return growth;
}

} // namespace tangible
