#include "core/analysis/bounds/bounds_findings.h"

#include "core/analysis/node_lists.h"

#include <algorithm>

namespace tangible {
namespace {

Cell boundCell(std::optional<double> value) {
    return value ? Cell(*value) : Cell();
}

/// Nothing for no bound, and for one that is too large to be worth writing out.
std::optional<std::int64_t> wholeBound(double bound) {
    return bound < 1e15 ? std::optional(static_cast<std::int64_t>(bound)) : std::nullopt;
}

Cell wholeBoundCell(double bound) {
    return wholeBound(bound) ? Cell(*wholeBound(bound)) : Cell();
}

Sample sampleOf(const ProvedRange& interval) {
    return {.low = interval.low, .high = interval.upper()};
}

Data intervalData(const Sample& sample) {
    return Data::Object{{"lower", sample.low}, {"upper", sample.high}};
}

class BoundsPresenter {
public:
    BoundsPresenter(const CompiledNet& net, const Bounds& bounds) : m_net(net), m_bounds(bounds) {}

    Findings run() {
        m_findings.title = msg("Bounds");
        m_findings.guarantee = Guarantee::Proved;
        addThroughputs();
        addVisitRatios();
        addBottleneck();
        addMethods();
        addNotes();
        addBuffers();
        addMeasures();
        addPlaces();
        addSizing();
        return std::move(m_findings);
    }

private:
    /// A table whose first columns are the name and both bounds, and the same as data and, with a `unit`, as a chart.
    template <typename Element>
    Table& addIntervals(Table table, const std::vector<Element>& elements, const std::vector<Sample>& samples,
                        const Message& unit) {
        Chart chart{.id = table.id,
                    .kind = Chart::Kind::Intervals,
                    .title = table.title,
                    .xLabel = table.columns[0],
                    .yLabel = unit,
                    .series = {{table.title, samples}},
                    .guarantee = Guarantee::Proved};
        table.columns.insert(table.columns.begin() + 1, {msg("At least"), msg("At most")});
        for (std::size_t i = 0; i < elements.size(); ++i) {
            table.rows.push_back({{Message(elements[i].name), boundCell(samples[i].low), boundCell(samples[i].high)},
                                  {{elements[i].id}}});
            chart.categories.emplace_back(elements[i].name);
            chart.categoryElements.emplace_back(elements[i].id);
            chart.series[0].samples[i].x = static_cast<double>(i);
        }
        if (!unit.empty() && !elements.empty())
            m_findings.charts.push_back(std::move(chart));
        return m_findings.tables.emplace_back(std::move(table));
    }

    template <typename Element, typename Value>
    void addData(const std::string& key, const std::vector<Element>& elements, Value valueAt) {
        Data::Object values;
        for (std::size_t i = 0; i < elements.size(); ++i)
            values.emplace_back(elements[i].name, valueAt(i));
        m_findings.data.add(key, std::move(values));
    }

    /// `why` follows the word that a bound is missing.
    template <typename Element>
    void addValues(QuantityKind kind, const std::vector<Element>& elements, const std::vector<Sample>& samples,
                   const Message& why = {}) {
        for (std::size_t i = 0; i < elements.size(); ++i) {
            MeasuredValue bounds{.low = samples[i].low, .high = samples[i].high};
            if (!bounds.low || !bounds.high) {
                const Message missing = bounds.low    ? msg("No upper bound is proved.")
                                        : bounds.high ? msg("No lower bound is proved.")
                                                      : msg("No bound is proved.");
                bounds.note = why.empty() ? missing : Message::join({missing, why}, " ");
            }
            m_findings.values.add(kind, elements[i].name, elements[i].id, std::move(bounds));
        }
    }

    void addThroughputs() {
        std::vector<Sample> samples;
        for (const ThroughputBound& bound : m_bounds.throughput) {
            samples.push_back({.low = bound.lowerBy ? std::optional(bound.interval.low) : std::nullopt,
                               .high = bound.interval.upper()});
            if (!bound.lowerBy && !bound.upperBy)
                samples.back().note = msg("No bound is proved.");
        }
        std::vector<Message> reasons;
        for (const Diagnostic& note : m_bounds.notes)
            reasons.push_back(note.message);
        addValues(QuantityKind::Throughput, m_net.transitions, samples,
                  reasons.empty() ? Message() : Message::join(std::move(reasons), " "));
        Table& table = addIntervals({"throughput", msg("Throughputs"), {msg("Transition"), msg("Proved by")}},
                                    m_net.transitions, samples, msg("Firings per unit of time"));
        addData("throughput", m_net.transitions, [&](std::size_t t) {
            Data data = intervalData(samples[t]);
            const ThroughputBound& bound = m_bounds.throughput[t];
            std::vector<Message> titles;
            for (const auto& [key, method] :
                 {std::pair("lower_by", bound.lowerBy), std::pair("upper_by", bound.upperBy)}) {
                data.add(key, method ? Data(std::string(describeMethod(*method).keyword)) : Data());
                if (method && (titles.empty() || bound.lowerBy != bound.upperBy))
                    titles.push_back(describeMethod(*method).title);
            }
            table.rows[t].cells.emplace_back(Message::join(std::move(titles), "; "));
            return data;
        });
    }

    void addVisitRatios() {
        if (m_bounds.visitRatios)
            addData("visit_ratios", m_net.transitions, [&](std::size_t t) { return Data((*m_bounds.visitRatios)[t]); });
        else
            m_findings.data.add("visit_ratios", {});
    }

    [[nodiscard]] std::pair<Message, Message> bottleneckSentences(const Bottleneck& bottleneck) const {
        const Message transitions = shortNameList(m_net.transitions, bottleneck.transitions);
        if (bottleneck.places.empty() && bottleneck.rooms.empty()) {
            if (bottleneck.transitions.size() > 1)
                return {msg("The bottleneck is shared by %1, with every server busy.", transitions),
                        msg("To raise the bound, speed up each of them.")};
            const TransitionIndex only = bottleneck.transitions.front();
            const bool canGrow = m_bounds.enablingBounds[only] > m_net.transitions[only].servers;
            return {msg("The bottleneck is %1, with every server busy.", transitions),
                    canGrow ? msg("To raise the bound, speed up %1 or add servers.", transitions)
                            : msg("To raise the bound, speed up %1.", transitions)};
        }
        std::vector<PlaceIndex> marked = bottleneck.places;
        std::erase_if(marked, [&](PlaceIndex p) { return m_net.initialMarking[p] == 0; });
        const Message rooms = shortNameList(m_net.places, bottleneck.rooms);
        if (!bottleneck.rooms.empty())
            return {msg("The bottleneck is the room in %1, which is held up by %2.", rooms, transitions),
                    msg("To raise the bound, raise the capacity of %1 or speed up %2.", rooms, transitions)};
        const Message places = shortNameList(m_net.places, bottleneck.places);
        if (marked.empty())
            return {msg("The bottleneck is that no token circulates through %1.", places),
                    msg("To raise the bound, put a token into one of these places.")};
        return {msg("The bottleneck is the tokens that circulate through %1.", places),
                msg("To raise the bound, add tokens to %1 or speed up %2.", shortNameList(m_net.places, marked),
                    transitions)};
    }

    void addBottleneck() {
        const std::optional<Bottleneck>& bottleneck = m_bounds.bottleneck;
        if (!bottleneck) {
            m_findings.data.add("bottleneck", {}).add("bottleneck_places", {});
            m_findings.summary = m_bounds.visitRatios ? msg("No bottleneck limits the throughputs.")
                                                      : msg("No single bottleneck is named, since the throughputs are "
                                                            "not known to be in fixed ratios.");
            return;
        }
        std::vector<PlaceIndex> places;
        std::ranges::set_union(bottleneck->places, bottleneck->rooms, std::back_inserter(places));
        Pointer pointer = pointerAt(m_net.transitions, bottleneck->transitions);
        std::ranges::move(pointerAt(m_net.places, places).elements, std::back_inserter(pointer.elements));
        const auto [what, remedy] = bottleneckSentences(*bottleneck);
        m_findings.summary = Message::join({what, remedy}, " ");
        const auto row = [&](Message part, const std::vector<Message>& names) {
            return Row{{std::move(part), Message::join(names)}, pointer};
        };
        const auto names = [](const std::vector<std::string>& texts) {
            return std::vector<Message>(texts.begin(), texts.end());
        };
        Table table{"bottleneck", msg("Bottleneck"), {msg("Part"), msg("Names")}};
        table.rows.push_back(row(msg("Transitions"), names(namesAt(m_net.transitions, bottleneck->transitions))));
        if (!places.empty())
            table.rows.push_back(row(msg("Places"), names(namesAt(m_net.places, places))));
        table.note = msg("It decides the linear program's bound. Another may be just as slow.");
        m_findings.tables.push_back(std::move(table));
        m_findings.data.add("bottleneck", Data::listOf(namesAt(m_net.transitions, bottleneck->transitions)))
            .add("bottleneck_places", Data::listOf(namesAt(m_net.places, places)));
    }

    void addMethods() {
        Data keywords = Data::List();
        std::vector<Message> titles;
        for (const auto& entry : m_bounds.byMethod) {
            keywords.append(std::string(describeMethod(entry.first).keyword));
            titles.push_back(describeMethod(entry.first).title);
        }
        m_findings.data.add("methods", std::move(keywords));
        if (!titles.empty())
            m_findings.method = msg("The tightest proved bounds of: %1.", Message::join(std::move(titles)));
    }

    void addNotes() {
        Table table{"notes", msg("Missing bounds"), {msg("Why")}};
        Data notes = Data::List();
        for (const Diagnostic& note : m_bounds.notes) {
            table.rows.push_back({{note.message}, {.elements = note.elements, .trace = note.trace}});
            notes.append(note.message.str());
        }
        m_findings.data.add("notes", std::move(notes));
        if (std::ranges::any_of(m_bounds.throughput,
                                [](const auto& bound) { return !bound.lowerBy || !bound.upperBy; }))
            m_findings.summary = Message::join({m_findings.summary, m_bounds.notes.front().message}, " ");
        if (!table.rows.empty())
            m_findings.tables.push_back(std::move(table));
    }

    void addBuffers() {
        Table table{"stable", msg("Buffers"), {msg("Place"), msg("Stable"), msg("Why")}};
        Data::Object data;
        for (const BufferFate& fate : m_bounds.buffers) {
            const CompiledPlace& place = m_net.places[fate.place];
            table.rows.push_back({{Message(place.name), answerWord(fate.stable), fate.reason}, {{place.id}}});
            data.emplace_back(place.name, fate.stable);
        }
        m_findings.data.add("stable", std::move(data));
        if (!table.rows.empty())
            m_findings.tables.push_back(std::move(table));
    }

    void addMeasures() {
        const std::vector<Sample> samples = measureBounds(m_net, m_bounds);
        addValues(QuantityKind::Measure, m_net.measures, samples);
        if (!samples.empty())
            addIntervals({"measures", msg("Measures"), {msg("Measure")}}, m_net.measures, samples, {});
        addData("measures", m_net.measures, [&](std::size_t m) { return intervalData(samples[m]); });
    }

    void addPlaces() {
        std::vector<Sample> tokens;
        std::vector<Sample> stays;
        for (std::size_t p = 0; p < m_net.places.size(); ++p) {
            tokens.push_back(sampleOf(m_bounds.meanTokens[p]));
            stays.push_back(sampleOf(m_bounds.meanStay[p]));
        }
        addValues(QuantityKind::MeanTokens, m_net.places, tokens);
        Table& table = addIntervals({"mean_tokens", msg("Mean tokens"), {msg("Place"), msg("Never more than")}},
                                    m_net.places, tokens, msg("Tokens"));
        for (std::size_t p = 0; p < m_net.places.size(); ++p)
            table.rows[p].cells.push_back(wholeBoundCell(m_bounds.placeBounds[p]));
        addIntervals({"response_times", msg("Response times"), {msg("Place")}}, m_net.places, stays, msg("Time")).note =
            msg("The mean time from a token's arrival in the place until a transition takes it.");
        addData("mean_tokens", m_net.places, [&](std::size_t p) { return intervalData(tokens[p]); });
        addData("response_times", m_net.places, [&](std::size_t p) { return intervalData(stays[p]); });
        addData("place_bounds", m_net.places, [&](std::size_t p) { return Data(wholeBound(m_bounds.placeBounds[p])); });

        Table ratios{"visit_ratios",
                     msg("Visit ratios"),
                     {msg("Transition"), msg("Visit ratio"), msg("Enabling degree at most")}};
        addData("enabling_bounds", m_net.transitions, [&](std::size_t t) {
            ratios.rows.push_back(
                {{Message(m_net.transitions[t].name), m_bounds.visitRatios ? Cell((*m_bounds.visitRatios)[t]) : Cell(),
                  wholeBoundCell(m_bounds.enablingBounds[t])},
                 {{m_net.transitions[t].id}}});
            return Data(wholeBound(m_bounds.enablingBounds[t]));
        });
        m_findings.tables.push_back(std::move(ratios));
    }

    void addSizing() {
        const std::optional<Sizing>& sizing = m_bounds.sizing;
        if (!sizing) {
            m_findings.data.add("fewest_resources", {});
            return;
        }
        Table table{"fewest_resources", msg("Fewest resources"), {msg("Resource"), msg("Now"), msg("Enough")}};
        Data::Object tokens;
        Data::Object capacities;
        for (std::size_t p = 0; p < m_net.places.size(); ++p) {
            const CompiledPlace& place = m_net.places[p];
            const auto add = [&](Data::Object& data, Message resource, std::int64_t now, std::int64_t enough) {
                table.rows.push_back({{std::move(resource), now, enough}, {{place.id}}});
                data.emplace_back(place.name, enough);
            };
            if (m_net.initialMarking[p] > 0)
                add(tokens, msg("Tokens in %1", place.name), m_net.initialMarking[p], sizing->tokens[p]);
            if (place.capacity != unlimited)
                add(capacities, msg("Capacity of %1", place.name), place.capacity, sizing->capacities[p]);
        }
        table.note = Message::join({msg("These keep the linear program's bound; the true throughput may fall."),
                                    !sizing->deadlockFree   ? msg("Whether the net could then deadlock is not known.")
                                    : *sizing->deadlockFree ? msg("The net cannot deadlock with them.")
                                                            : msg("The net can deadlock with them.")},
                                   " ");
        m_findings.tables.push_back(std::move(table));
        m_findings.data.add("fewest_resources", Data::Object{{"tokens", std::move(tokens)},
                                                             {"capacities", std::move(capacities)},
                                                             {"deadlock_free", sizing->deadlockFree}});
    }

    const CompiledNet& m_net;
    const Bounds& m_bounds;
    Findings m_findings;
};

} // namespace

Findings findingsOf(const CompiledNet& net, const Bounds& bounds) {
    return BoundsPresenter(net, bounds).run();
}

} // namespace tangible
