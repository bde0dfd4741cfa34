#include "core/net/distributions/distribution_laws.h"
#include "core/net/token_count.h"

#include <cmath>
#include <numeric>

namespace tangible {
namespace {

/// Erlang distributions, of which one is chosen at the start.
class ErlangMixture final : public Delay {
public:
    struct Branch {
        double probability = 0;
        std::uint32_t stages = 1;
        double rate = 0;
    };
    explicit ErlangMixture(std::vector<Branch> branches) : m_branches(std::move(branches)) {
        std::erase_if(m_branches, [](const Branch& branch) { return branch.probability <= 0; });
    }

    [[nodiscard]] double mean() const override {
        return average([](const Branch& b) { return b.stages / b.rate; });
    }
    [[nodiscard]] double variation() const override {
        const double overall = mean();
        return std::sqrt(average([overall](const Branch& b) {
            const double stage = 1 / (b.rate * overall);
            return b.stages * stage * stage + std::pow(b.stages * stage - 1, 2);
        }));
    }
    [[nodiscard]] double density(double time) const override {
        return average([time](const Branch& b) { return gammaDensity(b.stages, 1 / b.rate, time); });
    }
    [[nodiscard]] double sample(Random& random) const override {
        auto branch = m_branches.begin();
        if (m_branches.size() > 1)
            for (double u = random.uniform(); branch + 1 != m_branches.end() && u >= branch->probability; ++branch)
                u -= branch->probability;
        return sampleGamma(branch->stages, random) / branch->rate;
    }

    [[nodiscard]] std::optional<PhaseType> phaseType() const override {
        PhaseType form;
        const Branch* laid = nullptr;
        for (const Branch& branch : m_branches) {
            // A branch that is the tail of the one before it shares its phases.
            if (!laid || laid->rate != branch.rate || laid->stages < branch.stages) {
                for (std::uint32_t stage = 1; stage < branch.stages; ++stage)
                    form.phases.push_back(
                        {.moves = {{static_cast<std::uint32_t>(form.phases.size() + 1), branch.rate}}});
                form.phases.push_back({.exit = branch.rate});
                laid = &branch;
            }
            form.phases[form.phases.size() - branch.stages].initial += branch.probability;
        }
        return form;
    }

private:
    template <typename Value>
    [[nodiscard]] double average(Value value) const {
        double sum = 0;
        for (const Branch& branch : m_branches)
            sum += branch.probability * value(branch);
        return sum;
    }
    std::vector<Branch> m_branches;
};

DelayPointer mixtureOf(std::vector<ErlangMixture::Branch> branches) {
    return std::make_shared<ErlangMixture>(std::move(branches));
}

double rateOfLeaving(const PhaseType::Phase& phase) {
    double rate = phase.exit;
    for (const PhaseType::Move& move : phase.moves)
        rate += move.rate;
    return rate;
}

/// From each phase, the mean integral of `reward` until the delay ends; not finite if it may never end.
/// Phases are eliminated one by one without subtraction, as in the GTH algorithm.
std::vector<double> rewardUntilExit(const PhaseType& form, std::vector<double> reward) {
    const std::size_t size = form.phases.size();
    std::vector<std::vector<double>> rates(size, std::vector<double>(size + 1)); // The last column is the exit.
    for (std::size_t i = 0; i < size; ++i) {
        rates[i][size] = form.phases[i].exit;
        for (const PhaseType::Move& move : form.phases[i].moves)
            rates[i][move.to] = move.rate;
    }
    std::vector<double> leaving(size);
    for (std::size_t k = 0; k < size; ++k) {
        leaving[k] = std::accumulate(rates[k].begin() + static_cast<std::ptrdiff_t>(k) + 1, rates[k].end(), 0.0);
        for (std::size_t i = k + 1; i < size; ++i) {
            if (rates[i][k] == 0)
                continue;
            const double share = rates[i][k] / leaving[k];
            reward[i] += share * reward[k];
            for (std::size_t j = k + 1; j <= size; ++j)
                rates[i][j] += share * rates[k][j];
        }
    }
    for (std::size_t k = size; k-- > 0;) {
        for (std::size_t j = k + 1; j < size; ++j)
            reward[k] += rates[k][j] * reward[j];
        reward[k] /= leaving[k];
    }
    return reward;
}

class GeneralPhaseDelay final : public Delay {
public:
    explicit GeneralPhaseDelay(PhaseType form) : m_form(std::move(form)) {
        for (const PhaseType::Phase& phase : m_form.phases)
            m_leaving.push_back(rateOfLeaving(phase));
        const std::vector<double> first = rewardUntilExit(m_form, std::vector<double>(m_leaving.size(), 1));
        const std::vector<double> second = rewardUntilExit(m_form, first);
        for (std::size_t i = 0; i < first.size(); ++i) {
            m_mean += m_form.phases[i].initial * first[i];
            m_meanSquare += 2 * m_form.phases[i].initial * second[i];
        }
    }

    [[nodiscard]] double mean() const override { return m_mean; }
    [[nodiscard]] double variation() const override { return std::sqrt(m_meanSquare / (m_mean * m_mean) - 1); }
    [[nodiscard]] std::optional<PhaseType> phaseType() const override { return m_form; }

    /// By uniformisation.
    [[nodiscard]] double density(double time) const override {
        const double rate = *std::max_element(m_leaving.begin(), m_leaving.end());
        const double jumps = rate * time;
        const double last = jumps + 6 * std::sqrt(jumps) + 12;
        constexpr double mostWork = 2e5;
        if (last * static_cast<double>(m_leaving.size()) > mostWork)
            return std::nan("");
        std::vector<double> now;
        for (const PhaseType::Phase& phase : m_form.phases)
            now.push_back(phase.initial);
        std::vector<double> next(now.size());
        double sum = 0;
        for (int jump = 0; jump < last; ++jump, now.swap(next)) {
            const double poisson = gammaDensity(jump + 1, 1, jumps);
            std::fill(next.begin(), next.end(), 0);
            for (std::size_t i = 0; i < now.size(); ++i) {
                sum += poisson * now[i] * m_form.phases[i].exit;
                next[i] += now[i] * (1 - m_leaving[i] / rate);
                for (const PhaseType::Move& move : m_form.phases[i].moves)
                    next[move.to] += now[i] * move.rate / rate;
            }
        }
        return sum;
    }

    [[nodiscard]] double sample(Random& random) const override {
        std::size_t at = 0;
        for (double u = random.uniform(); at + 1 < m_leaving.size() && u >= m_form.phases[at].initial; ++at)
            u -= m_form.phases[at].initial;
        for (double time = 0;;) {
            time += random.exponential() / m_leaving[at];
            const std::vector<PhaseType::Move>& moves = m_form.phases[at].moves;
            auto move = moves.begin();
            for (double u = random.uniform() * m_leaving[at]; move != moves.end() && u >= move->rate; ++move)
                u -= move->rate;
            if (move == moves.end())
                return time;
            at = move->to;
        }
    }

private:
    PhaseType m_form;
    std::vector<double> m_leaving;
    double m_mean = 0;
    double m_meanSquare = 0;
};

/// Scales away the rounding of such as 0.333333.
std::optional<Diagnostic> normaliseProbabilities(const char* argument, std::vector<double>& probabilities) {
    double sum = 0;
    for (const double probability : probabilities) {
        if (probability < 0)
            return badInput(msg("'%1' holds %2. A probability cannot be negative.", argument, probability));
        sum += probability;
    }
    if (std::abs(sum - 1) > 1e-5)
        return badInput(msg("The entries of '%1' add up to %2. Make them add up to 1.", argument, sum));
    for (double& probability : probabilities)
        probability /= sum;
    return std::nullopt;
}

Result<PhaseType::Phase> phaseOfRow(const std::vector<double>& row, std::uint32_t index) {
    PhaseType::Phase phase;
    for (std::uint32_t to = 0; to < row.size(); ++to) {
        if (to == index ? row[to] >= 0 : row[to] < 0)
            return badInput(msg("Row %1 of 'generator' has %2 in column %3. Entries on the diagonal must be negative, "
                                "and no others may be.",
                                index + 1, row[to], to + 1));
        if (to != index && row[to] > 0)
            phase.moves.push_back({to, row[to]});
    }
    const double exit = -row[index] - rateOfLeaving(phase);
    const double rounding = -1e-12 * row[index];
    if (exit < -rounding)
        return badInput(msg("Row %1 of 'generator' adds up to %2. Make it add up to 0 or less: what it lacks is the "
                            "rate at which the delay ends.",
                            index + 1, -exit));
    phase.exit = exit > rounding ? exit : 0;
    return phase;
}

} // namespace

Result<DelayPointer> erlangDelay(double stages, double mean) {
    const auto whole = wholeTokens(stages);
    if (!whole || *whole < 1 || *whole > mostErlangStages)
        return badInput(msg("'stages' is %1. Make it a whole number from 1 to %2.", stages, mostErlangStages));
    if (mean <= 0)
        return mustBePositive("mean", mean);
    return mixtureOf({{1, static_cast<std::uint32_t>(*whole), *whole / mean}});
}

Result<DelayPointer> hyperexponentialDelay(std::vector<double> probabilities, const std::vector<double>& rates) {
    if (probabilities.size() != rates.size())
        return badInput(msg("'probabilities' has length %1 and 'rates' has length %2. Give one of each for every "
                            "branch.",
                            probabilities.size(), rates.size()));
    if (auto fault = normaliseProbabilities("probabilities", probabilities))
        return *fault;
    std::vector<ErlangMixture::Branch> branches;
    for (std::size_t i = 0; i < rates.size(); ++i) {
        if (rates[i] <= 0)
            return badInput(msg("'rates' holds %1. Make every rate greater than 0.", rates[i]));
        branches.push_back({probabilities[i], 1, rates[i]});
    }
    return mixtureOf(std::move(branches));
}

Result<DelayPointer> phaseTypeDelay(std::vector<double> initial, const std::vector<std::vector<double>>& generator) {
    const std::size_t size = initial.size();
    constexpr std::size_t mostPhases = 500;
    if (size > mostPhases)
        return badInput(
            msg("It has %1 phases, and the limit is %2. Use fewer, or the type 'erlang'.", size, mostPhases));
    if (generator.size() != size ||
        std::any_of(generator.begin(), generator.end(), [size](const auto& row) { return row.size() != size; }))
        return badInput(msg("'initial' has length %1, so 'generator' must be a matrix of %1 by %1.", size));
    if (auto fault = normaliseProbabilities("initial", initial))
        return *fault;
    PhaseType form;
    for (std::uint32_t i = 0; i < size; ++i) {
        auto phase = phaseOfRow(generator[i], i);
        if (!phase)
            return phase.errors();
        phase->initial = initial[i];
        form.phases.push_back(std::move(*phase));
    }
    const DelayPointer delay = std::make_shared<GeneralPhaseDelay>(std::move(form));
    if (!std::isfinite(delay->mean()))
        return badInput(msg("From some phase the delay never ends. Let every phase lead to a row of 'generator' that "
                            "adds up to less than 0."));
    return delay;
}

Result<DelayPointer> fittedDelay(double mean, double variation) {
    constexpr double least = 0.01;
    constexpr double most = 1000;
    if (mean <= 0)
        return mustBePositive("mean", mean);
    if (variation < least || variation > most)
        return badInput(msg("'cv' is %1. Make it from %2 to %3; for a delay that does not vary, use a deterministic "
                            "transition.",
                            variation, least, most));
    // Both fits are in Tijms, "A First Course in Stochastic Models", appendix B.
    const double square = variation * variation;
    if (std::abs(1 / square - std::round(1 / square)) < 1e-12 / square)
        return erlangDelay(std::round(1 / square), mean);
    if (square > 1) {
        const double p = (1 + std::sqrt((square - 1) / (square + 1))) / 2;
        return mixtureOf({{p, 1, 2 * p / mean}, {1 - p, 1, 2 * (1 - p) / mean}});
    }
    const double k = std::ceil(1 / square);
    const double shorter = (k * square - std::sqrt(k * (1 + square) - k * k * square)) / (1 + square);
    const auto stages = static_cast<std::uint32_t>(k);
    return mixtureOf({{1 - shorter, stages, (k - shorter) / mean}, {shorter, stages - 1, (k - shorter) / mean}});
}

} // namespace tangible
