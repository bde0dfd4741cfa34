#include "core/support/result.h"

#include <algorithm>

namespace tangible {

Diagnostic badInput(Message message, ElementRef element, std::string field) {
    Diagnostic diagnostic{.status = Status::BadInput, .message = std::move(message), .field = std::move(field)};
    if (element)
        diagnostic.elements.push_back(element);
    return diagnostic;
}

Diagnostic warning(Message message, ElementRef element) {
    Diagnostic diagnostic = badInput(std::move(message), element);
    diagnostic.status = Status::Warning;
    return diagnostic;
}

bool hasErrors(const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& d) { return d.isError(); });
}

std::string describe(const Diagnostics& diagnostics) {
    std::string out;
    for (const Diagnostic& diagnostic : diagnostics)
        out += (out.empty() ? "" : "\n") + diagnostic.message.str();
    return out;
}

} // namespace tangible
