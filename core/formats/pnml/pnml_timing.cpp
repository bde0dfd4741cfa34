#include "core/formats/pnml/pnml.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <map>

namespace tangible {
namespace {

constexpr std::string_view stochasticTool = "StochasticPetriNet";

std::string timingProperty(XmlElement tool, std::string_view key) {
    for (const XmlElement property : tool)
        if (property.attribute("key") == key)
            return property.text();
    return {};
}

/// The two tools give the same fields different meanings: ProM has those of Apache Commons Math, pm4py those of SciPy.
enum class TimingTool : bool { ProM, Pm4py };

TimingTool askTimingTool(const std::vector<XmlElement>& elements, NetImport& import) {
    const auto any = [&elements](const auto& test) {
        return std::any_of(elements.begin(), elements.end(),
                           [&test](XmlElement element) { return test(pnmlToolElement(element, stochasticTool)); });
    };
    const bool matters = any([](XmlElement tool) {
        const std::string type = asciiLower(timingProperty(tool, "distributionType"));
        return type == "exponential" || type == "uniform";
    });
    if (!matters)
        return TimingTool::ProM;
    // ProM marks its files with elements of its own; pm4py writes version 0.2 and no such elements.
    const bool fromProM = !any([](XmlElement tool) { return tool.attribute("version") == "0.2"; }) ||
                          std::any_of(elements.begin(), elements.end(), [](XmlElement element) {
                              return pnmlToolElement(element, "ProM") && element.child("graphics");
                          });
    const std::string answer = import.ask(
        {.key = "timing",
         .text = msg("ProM and pm4py write delays alike and mean different things. Which of them wrote this file?"),
         .answers = {{"prom", msg("ProM: an exponential delay is given by its mean, a uniform one by its two ends")},
                     {"pm4py", msg("pm4py: an exponential delay is given by its rate, a uniform one by its start and "
                                   "its width")}},
         .assumed = fromProM ? "prom" : "pm4py"});
    import.notes().add(answer == "prom" ? msg("Delays were read as ProM means them: the parameter of an exponential "
                                              "delay is its mean. If pm4py wrote the file, it is a rate.")
                                        : msg("Delays were read as pm4py means them: the parameter of an exponential "
                                              "delay is its rate. If ProM wrote the file, it is a mean."));
    return answer == "prom" ? TimingTool::ProM : TimingTool::Pm4py;
}

/// Tells whether we have the distribution.
bool applyTiming(Transition& t, const std::string& type, std::vector<std::string> values, TimingTool tool) {
    static const std::map<std::string, std::array<const char*, 3>> twoParameters = {
        {"uniform", {"uniform", "min", "max"}},
        {"normal", {"truncated-normal", "mean", "deviation"}},
        {"lognormal", {"lognormal", "mu", "sigma"}},
        {"gamma", {"gamma", "shape", "scale"}},
        {"weibull", {"weibull", "shape", "scale"}}};
    if (type == "exponential" && values.size() == 1) {
        t.rate = tool == TimingTool::ProM ? "1 / " + grouped(values[0]) : values[0];
        return true;
    }
    if (type == "deterministic" && values.size() == 1) {
        t.kind = TransitionKind::Deterministic;
        t.delay = values[0];
        return true;
    }
    // pm4py writes three parameters for a lognormal or gamma delay; the second one shifts it.
    if (values.size() == 3 && parseNumber(values[1]) == 0.0 && (type == "gamma" || type == "lognormal"))
        values = type == "gamma" ? std::vector{values[0], values[2]} : std::vector{"log(" + values[2] + ")", values[0]};
    const auto known = twoParameters.find(type);
    if (known == twoParameters.end() || values.size() != 2)
        return false;
    if (type == "uniform" && tool == TimingTool::Pm4py)
        values[1] = values[0] + " + " + values[1];
    setDistribution(t, known->second[0], {{known->second[1], values[0]}, {known->second[2], values[1]}});
    return true;
}

void readTransitionTiming(XmlElement element, Transition& t, TimingTool tool, NetImport& import) {
    const std::string type = timingProperty(element, "distributionType");
    const std::string lower = asciiLower(type);
    const std::string parameters = timingProperty(element, "distributionParameters");
    if (lower == "immediate") {
        t.kind = TransitionKind::Immediate;
        t.weight = unlessDefault(timingProperty(element, "weight"), 1);
        t.priority = unlessDefault(timingProperty(element, "priority"), 1);
        return;
    }
    if (lower.empty() || lower == "undefined") {
        import.note(msg("Transitions without a delay were given the rate 1."), t.id);
        return;
    }
    if (!applyTiming(t, lower, split(parameters, ';'), tool))
        setUnknownDistribution(t, type + " " + parameters, import.notes());
    else if (lower == "normal")
        import.note(msg("Normal distributions were cut off at 0."), t.id);
    if (parseNumber(timingProperty(element, "weight")).value_or(1) != 1 ||
        parseNumber(timingProperty(element, "priority")).value_or(0) != 0)
        import.note(msg("Timed transitions race each other, so their weights and priorities were dropped."), t.id);
}

} // namespace

void readPnmlTiming(const std::vector<XmlElement>& elements, NetImport& import) {
    const TimingTool tool = askTimingTool(elements, import);
    for (std::size_t i = 0; i < elements.size(); ++i)
        if (const XmlElement timing = pnmlToolElement(elements[i], stochasticTool))
            readTransitionTiming(timing, import.net().transitions[i], tool, import);
}

} // namespace tangible
