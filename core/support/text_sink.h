#pragma once

#include <functional>
#include <string>
#include <string_view>

// Text that may be too long to hold is passed on piece by piece.
namespace tangible {

using TextSink = std::function<void(std::string_view)>;
/// Gives its whole text to the sink, and the same text each time it is called.
using TextSource = std::function<void(const TextSink&)>;

[[nodiscard]] inline std::string wholeText(const TextSource& source) {
    std::string text;
    source([&text](std::string_view piece) { text += piece; });
    return text;
}

/// Empties `pending` into the sink once it is long enough to be worth a system call.
inline void passOnIfLong(std::string& pending, const TextSink& sink) {
    constexpr std::size_t pieceBytes = 65536;
    if (pending.size() < pieceBytes)
        return;
    sink(pending);
    pending.clear();
}

} // namespace tangible
