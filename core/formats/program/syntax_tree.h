#pragma once

#include "core/formats/program/lines.h"

#include <optional>
#include <vector>

namespace tangible::program {

inline constexpr std::size_t maxProgramBytes = std::size_t{4} << 20U;
inline constexpr std::size_t maxProgramNesting = 200;       ///< Statements inside one another, through calls too.
inline constexpr std::size_t maxProgramStatements = 50'000; ///< With a copy of a process for each call.
inline constexpr std::size_t maxProgramRendezvous = 50'000; ///< Pairs of an output and an input.

struct Duration {
    enum class Kind : std::uint8_t { Unstated, Time, Rate, Delay };
    Kind kind = Kind::Unstated;
    Piece value{};
};

/// What decides an `if` or a loop: a condition on variables, or else chance.
struct Test {
    Piece condition{};
    Piece chance{};      ///< Empty: even odds.
    std::string words{}; ///< What the real program asks.
};

struct Statement {
    enum class Kind : std::uint8_t {
        Work, ///< `name`, `duration`
        Skip,
        Stop,
        Assign,    ///< `name := value`, or a random number from `value` to `upper`
        Send,      ///< `name ! value`, `duration`
        Receive,   ///< `name ? value`
        Call,      ///< `name(arguments)`
        Seq,       ///< `body`
        Par,       ///< `duration`; each statement of `body` is a branch
        If,        ///< `body` holds a `Seq` for either answer to `test`
        Choice,    ///< `alt` or `case`: `body` holds a `Branch` for each `when`
        Branch,    ///< Guarded by `test.condition`, and by `body[0]` if it `communicates`
        While,     ///< `test`, `body`
        Repeat,    ///< `body`, until `test`
        Times,     ///< `body`, `value` times
        CountDown, ///< `body`, while the variable `name` can be lowered
    };
    Kind kind = Kind::Skip;
    std::size_t line = 0;
    std::size_t lastLine = 0; ///< Of an `until`.
    std::size_t offset = 0;
    Piece label{};
    Piece name{};
    Piece value{};
    Piece upper{};
    Piece weight{};
    Duration duration{};
    Test test{};
    bool communicates = false;
    std::vector<Piece> arguments{};
    std::vector<Statement> body{};
};

/// A parameter, a variable or a measure.
struct Definition {
    Piece name{};
    Piece value{};
    std::optional<std::pair<double, double>> range{};
};

struct Channel {
    Piece name{};
    Duration duration{};
};

struct Process {
    Piece name{};
    std::size_t firstLine = 0;
    std::size_t lastLine = 0;
    std::vector<Piece> formals{};
    std::vector<Definition> variables{};
    std::vector<Statement> body{};
};

struct SyntaxTree {
    std::string_view text{};
    std::string title{};
    std::string description{};
    std::string note{};
    std::vector<Definition> parameters{};
    std::vector<Definition> variables{};
    std::vector<Definition> measures{};
    std::vector<Channel> channels{};
    std::vector<Process> processes{};
    std::vector<Statement> start{}; ///< Calls that run side by side from the first instant.
    std::vector<Experiment> experiments{};
};

/// Throws `ReadFailure`. The tree refers to `text`.
[[nodiscard]] SyntaxTree parseProgram(std::string_view text);

} // namespace tangible::program
