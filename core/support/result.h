#pragma once

#include "core/support/element.h"
#include "core/support/message.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace tangible {

/// What a diagnostic means for the work in hand.
enum class Status : std::uint8_t {
    Warning,       ///< The work goes on.
    BadInput,      ///< A fault in the model, the file or the request.
    LimitReached,  ///< Too many states, too much memory, or out of time.
    Unbounded,     ///< The net is proved to have infinitely many markings.
    NotApplicable, ///< The analysis does not cover this net.
    NotConverged,  ///< The asked accuracy could not be shown.
    Cancelled,
};

/// One thing to tell the user. The message names the element or line and the remedy.
struct Diagnostic {
    Status status = Status::BadInput;
    Message message{};
    std::vector<ElementRef> elements{}; ///< The element at fault first.
    std::string field{};                ///< The file key at fault, such as "rate"; may be empty.
    std::optional<Trace> trace{};       ///< Firings that lead to the fault, where known.

    [[nodiscard]] bool isError() const { return status != Status::Warning; }
};

using Diagnostics = std::vector<Diagnostic>;

[[nodiscard]] Diagnostic badInput(Message message, ElementRef element = {}, std::string field = {});
[[nodiscard]] Diagnostic warning(Message message, ElementRef element = {});
[[nodiscard]] bool hasErrors(const Diagnostics& diagnostics);
/// The English messages, one a line.
[[nodiscard]] std::string describe(const Diagnostics& diagnostics);

/// A value, or the diagnostics that explain why there is none. Pass a failure on with `return result.errors();`.
template <typename T>
class [[nodiscard]] Result {
public:
    Result(T value) : m_value(std::move(value)) {}
    Result(Diagnostic error) { m_errors.push_back(std::move(error)); }
    Result(Diagnostics errors) : m_errors(std::move(errors)) {} ///< Must not be empty.

    [[nodiscard]] bool ok() const { return m_value.has_value(); }
    explicit operator bool() const { return ok(); }

    /// These throw `std::bad_optional_access` on a failure.
    [[nodiscard]] T& value() { return m_value.value(); }
    [[nodiscard]] const T& value() const { return m_value.value(); }
    T& operator*() { return value(); }
    const T& operator*() const { return value(); }
    T* operator->() { return &value(); }
    const T* operator->() const { return &value(); }

    [[nodiscard]] const Diagnostics& errors() const { return m_errors; }
    [[nodiscard]] const Diagnostic& error() const { return m_errors.at(0); }
    [[nodiscard]] std::string message() const { return describe(m_errors); }

private:
    std::optional<T> m_value;
    Diagnostics m_errors;
};

/// The value of work that yields nothing but can fail.
struct Done {};

} // namespace tangible
