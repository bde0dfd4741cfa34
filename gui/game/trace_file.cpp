#include "gui/game/trace_file.h"

#include "core/analysis/assignment.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible::gui {
namespace {

/// Where the first of `stops` outside backquotes is, or the end.
std::size_t findUnquoted(std::string_view text, std::string_view stops) {
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        quoted = quoted != (text[at] == '`');
        if (!quoted && stops.find(text[at]) != std::string_view::npos)
            return at;
    }
    return text.size();
}

Result<TracedFiring> readFiring(const CompiledNet& net, std::string_view entry, std::size_t line, double& clock) {
    const std::size_t sign = findUnquoted(entry, "@");
    const std::string name = unquotedName(trimmed(entry.substr(0, sign)));
    const auto known = net.transitionByName.find(name);
    if (known == net.transitionByName.end())
        return badInput(msg("Line %1 of the trace names '%2', which is not a transition of this net. Open the net that "
                            "the trace was made with.",
                            line, abbreviated(name)));
    TracedFiring firing{.transition = net.transitions[known->second].id};
    if (sign == entry.size())
        return firing;
    firing.time = parseNumber(entry.substr(sign + 1));
    if (!firing.time || *firing.time < clock)
        return badInput(msg("Line %1 of the trace has the time '%2'. A time is a number, not below the one before it.",
                            line, abbreviated(trimmed(entry.substr(sign + 1)))));
    clock = *firing.time;
    return firing;
}

} // namespace

std::string writeTrace(const Net& net, const std::vector<TracedFiring>& trace) {
    std::string text = "# Tangible trace\n";
    for (const TracedFiring& firing : trace)
        text +=
            quoteName(net.nameOf(firing.transition)) + (firing.time ? " @ " + formatNumber(*firing.time) : "") + '\n';
    return text;
}

Result<std::vector<TracedFiring>> readTrace(const CompiledNet& net, std::string_view text) {
    if (text.starts_with("\xEF\xBB\xBF"))
        text.remove_prefix(3);
    std::vector<TracedFiring> trace;
    double clock = 0;
    for (std::size_t line = 1; !text.empty();) {
        const bool comment = text.front() == '#';
        const std::size_t end = comment ? std::min(text.find('\n'), text.size()) : findUnquoted(text, ",\n");
        if (const std::string_view entry = trimmed(text.substr(0, end)); !comment && !entry.empty()) {
            const auto firing = readFiring(net, entry, line, clock);
            if (!firing)
                return firing.errors();
            trace.push_back(*firing);
        }
        const std::string_view read = text.substr(0, end + 1);
        line += static_cast<std::size_t>(std::count(read.begin(), read.end(), '\n'));
        text.remove_prefix(read.size());
    }
    return trace;
}

} // namespace tangible::gui
