#pragma once

#include "core/net/compiled_net.h"
#include "core/support/job.h"
#include "core/support/random.h"

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

// The one interface between a semantics and the statistics of simulation.
namespace tangible {

/// Where each quantity stands in a row of sums. The firings of transition t are column t.
struct Columns {
    std::size_t tokens = 0;     ///< The first place's.
    std::size_t terms = 0;      ///< The first measure term's. A process fills those of kind `Mean` only.
    std::size_t inProgress = 0; ///< The first transition's firings in progress. There are none under `race`.
    std::size_t size = 0;

    explicit Columns(const CompiledNet& net)
        : tokens(net.transitions.size()), terms(tokens + net.places.size()), inProgress(terms + net.terms.size()),
          size(inProgress + (net.semantics == Semantics::Race ? 0 : net.transitions.size())) {}
};

/// The column of a term. For the use of a resource, which is a sum of several, it is one that stays 0.
[[nodiscard]] std::size_t columnOfTerm(const CompiledNet& net, std::size_t term);

/// What a stretch of a run adds up to: counts of firings, and integrals over time of everything else.
struct Totals {
    double time = 0;
    std::uint64_t firings = 0;
    std::vector<double> sums{}; ///< By `Columns`.
};

/// How far to run: until either is reached.
struct Stretch {
    /// Whatever follows the last of them in no time is done too, so a stretch ends in a state that lasts.
    std::uint64_t firings = std::numeric_limits<std::uint64_t>::max();
    /// What is due at the very end is done.
    double time = std::numeric_limits<double>::infinity();
    /// A second such end, counted from the start of the run, so that no error builds up over many stretches.
    double until = std::numeric_limits<double>::infinity();
};

/// One run of a net. It is used by one thread at a time, and all its chance comes from the generator it is given.
class Process {
public:
    virtual ~Process() = default;

    /// Goes back to the initial marking, before anything has fired. It is called before the first `advance`.
    virtual void restart(const Random& random) = 0;
    /// Runs on and adds to `totals`. In a dead state it returns at once if the stretch has no end in time, and
    /// else spends the rest of the time there. Fails on a fault of the model or where time stops. It need heed the
    /// job only while it fires without time passing.
    [[nodiscard]] virtual std::optional<Diagnostic> advance(Stretch stretch, Totals& totals, const Job& job) = 0;

    // The rest describe the state in which `advance` ended.
    [[nodiscard]] virtual bool isDead() const = 0;
    [[nodiscard]] virtual const TokenCount* marking() const = 0;
    /// Adds the present value of each column to `sums`. For firings that is their rate, or an unbiased draw of it;
    /// transitions without `knowsRate` are left alone.
    [[nodiscard]] virtual std::optional<Diagnostic> observe(std::vector<double>& sums, const Job& job) = 0;
    /// Constant. If false, the throughput at an instant is estimated from the firings around that instant.
    [[nodiscard]] virtual bool knowsRate(TransitionIndex /*transition*/) const { return false; }
};

/// Makes any number of processes for one net, which must outlive them. It may be called on several threads at once.
using ProcessMaker = std::function<std::unique_ptr<Process>()>;

/// The processes of the net's semantics.
[[nodiscard]] Result<ProcessMaker> processesFor(const CompiledNet& net);

/// The error for a measure term that has no value in a marking.
[[nodiscard]] Diagnostic termWithoutValue(const CompiledNet& net, std::size_t term, const TokenCount* marking);

} // namespace tangible
