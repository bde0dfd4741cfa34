#include "core/simulation/race_process.h"

#include "core/simulation/race_run.h"
#include "core/simulation/steerable_process.h"
#include "core/simulation/timeless.h"

namespace tangible {
namespace {

class RaceProcess final : public SteerableProcess {
public:
    explicit RaceProcess(std::shared_ptr<const RacePlan> plan, std::shared_ptr<const RaceRun> initial)
        : m_plan(std::move(plan)), m_initial(std::move(initial)), m_run(*m_initial),
          m_firingsPerCollection(std::max<std::uint64_t>(4096, 4 * Columns(m_plan->net).size)) {}

    void restart(const Random& random) override {
        m_run = *m_initial;
        m_forks = random;
        forgetArrival();
        m_run.reseed(Random(m_forks()));
    }

    std::optional<Diagnostic> advance(Stretch stretch, Totals& totals, const Job& job) override {
        if (!hasCondition())
            return advanceRun(m_run, stretch, totals, job);
        std::optional<Diagnostic> undefined;
        const auto arrives = [&] {
            const bool tangible = !m_run.isVanishing();
            // A fault of the marking shows at the next step, unless the passage ends here.
            const bool dead = tangible && m_run.settle() && m_run.isDead();
            undefined = checkCondition(m_plan->net, {marking(), tangible, dead});
            return undefined || arrival() != Arrival::NotYet;
        };
        auto fault = arrives() ? std::nullopt : advanceRun(m_run, stretch, totals, job, arrives);
        return undefined ? undefined : fault;
    }

    [[nodiscard]] bool isDead() const override { return m_run.isDead(); }
    [[nodiscard]] const TokenCount* marking() const override { return m_run.marking().data(); }

    [[nodiscard]] bool knowsRate(TransitionIndex t) const override {
        return !m_plan->hasClocks || m_plan->net.transitions[t].kind == TransitionKind::Exponential;
    }

    std::optional<Diagnostic> observe(std::vector<double>& sums, const Job& job) override {
        const Columns columns(m_plan->net);
        for (std::size_t place = 0; place < m_run.marking().size(); ++place)
            sums[columns.tokens + place] += m_run.marking()[place];
        for (std::size_t term = 0; term < m_plan->net.terms.size(); ++term)
            sums[columns.terms + term] += m_run.termValue(term);
        const std::vector<TransitionIndex>& exponential = m_plan->levels[0];
        for (std::size_t slot = 0; slot < exponential.size(); ++slot)
            sums[exponential[slot]] += m_run.rates().at(slot);
        if (m_plan->hasClocks || m_plan->levels.size() == 1 || m_run.isDead())
            return std::nullopt;
        return observeImmediates(sums, job);
    }

    [[nodiscard]] std::unique_ptr<SteerableProcess> fork(const Random& random) const override {
        auto copy = std::make_unique<RaceProcess>(*this);
        copy->m_run.reseed(random);
        return copy;
    }

    void readCounts(std::vector<TokenCount>& counts) const override { counts = m_run.marking(); }

    [[nodiscard]] const std::vector<Branch>& branches() override {
        m_run.listBranches(m_branches);
        return m_branches;
    }

    [[nodiscard]] TokenCount changeBy(const Branch& branch, std::size_t count) const override {
        const RacePlan::Entry& entry = m_plan->transitions[branch.transition];
        if (entry.variableArcs)
            return fired(m_plan->net, branch.transition, m_run.marking())[count] - m_run.marking()[count];
        for (std::uint32_t i = entry.firstChange; i != entry.endChange; ++i)
            if (m_plan->changes[i].place == count)
                return m_plan->changes[i].by;
        return 0;
    }

    void take(const Branch& branch, Totals& totals) override {
        m_run.take(branch);
        m_run.collect(totals);
    }

    [[nodiscard]] std::optional<double> timeLeft(TransitionIndex t) const override {
        if (!m_plan->hasClocks || m_run.clocks().running(t) == 0)
            return std::nullopt;
        return m_run.clocks().dueTimes(t).back();
    }

    void setTimeLeft(TransitionIndex t, double time) override { m_run.replaceClock(t, time); }

private:
    /// Immediate firings come at the rate of the timed ones, times the number that follow one of those.
    std::optional<Diagnostic> observeImmediates(std::vector<double>& sums, const Job& job) {
        m_fork = m_run;
        m_fork->reseed(Random(m_forks()));
        m_forkTotals.sums.assign(sums.size(), 0);
        if (auto fault = advanceRun(*m_fork, {.firings = 1}, m_forkTotals, job))
            return fault;
        for (TransitionIndex t = 0; t < m_plan->transitions.size(); ++t)
            if (m_plan->transitions[t].level > 0)
                sums[t] += m_run.rates().total() * m_forkTotals.sums[t];
        return std::nullopt;
    }

    struct NeverStops {
        bool operator()() const { return false; }
    };

    /// `stops` is asked after each firing.
    template <typename Stops = NeverStops>
    std::optional<Diagnostic> advanceRun(RaceRun& run, Stretch stretch, Totals& totals, const Job& job,
                                         const Stops& stops = {}) const {
        TimelessWatch watch(m_plan->net);
        std::uint64_t uncollected = 0;
        double before = 0;
        run.setEnd(stretch);
        for (std::uint64_t made = 0; made < stretch.firings || isAboutToFire(run); ++made) {
            if (run.step() != RaceRun::Event::Fired)
                break;
            if (stops()) {
                run.collect(totals);
                return std::nullopt;
            }
            if (watch.count(run.now() > before))
                if (auto fault = watch.examine(run, job))
                    return fault;
            if (++uncollected == m_firingsPerCollection) {
                run.collect(totals);
                uncollected = 0;
            }
            before = run.now();
        }
        if (!run.settle())
            return run.failure();
        run.collect(totals);
        return std::nullopt;
    }

    [[nodiscard]] static bool isAboutToFire(RaceRun& run) {
        return run.isVanishing() || (run.settle() && run.timeToNextClock() <= 0);
    }

    std::shared_ptr<const RacePlan> m_plan;
    std::shared_ptr<const RaceRun> m_initial;
    RaceRun m_run;
    std::uint64_t m_firingsPerCollection;
    Random m_forks; ///< Seeds for the run and for what is tried on copies of it.
    std::optional<RaceRun> m_fork;
    Totals m_forkTotals;
    std::vector<Branch> m_branches;
};

} // namespace

ProcessMaker raceProcesses(const CompiledNet& net) {
    auto plan = std::make_shared<const RacePlan>(net);
    auto initial = std::make_shared<const RaceRun>(*plan, net.initialMarking, Random());
    return [plan, initial] { return std::make_unique<RaceProcess>(plan, initial); };
}

} // namespace tangible
