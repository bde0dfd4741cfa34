#include "core/distributed/partitioned_rewards.h"

namespace tangible {
namespace {

/// Missing fields are 0, so leaving those out makes it independent of the layout.
std::uint64_t keyOfState(const StateLayout& layout, const Word* state) {
    std::uint64_t key = 0;
    for (std::size_t field = 0; field < layout.size(); ++field) {
        const auto value = static_cast<Word>(layout.get(state, field));
        const Word entry = Word{field} << 32U | value;
        key += value == 0 ? 0 : hashState(&entry, 1);
    }
    return key;
}

} // namespace

PartitionedRewards::PartitionedRewards(const CompiledNet& net, const PartitionedModel& model)
    : m_net(net), m_ranks(*model.chain.ranks), m_share(model.rest) {
    m_share.chain = model.chain.own;
}

Result<Figures> PartitionedRewards::ofAll(std::span<const double> weights, TokenDistributions distributions) const {
    const auto summed = sums(weights, std::nullopt, distributions);
    return summed ? Result(figuresOf(m_net, *summed)) : summed.errors();
}

Result<Figures> PartitionedRewards::ofStates(std::span<const double> weights,
                                             std::span<const StateIndex> states) const {
    const auto summed = sums(weights, states, TokenDistributions::Skip);
    return summed ? Result(figuresOf(m_net, *summed)) : summed.errors();
}

Result<RewardSums> PartitionedRewards::sums(std::span<const double> weights,
                                            std::optional<std::span<const StateIndex>> states,
                                            TokenDistributions distributions) const {
    return sumRewards(m_net, m_share, weights, {states, distributions, 1, &m_ranks});
}

std::vector<ClassExample> exampleOfEachClass(const PartitionedModel& model, const RecurrentClasses& classes,
                                             std::size_t places) {
    const StateStore& states = *model.rest.states;
    const std::size_t count = classes.sizes.size();
    std::vector<std::uint64_t> ownKeys(count, UINT64_MAX);
    std::vector<std::optional<StateIndex>> ownStates(count);
    for (StateIndex state = 0; state < states.size(); ++state) {
        const std::uint32_t index = classes.of(state);
        if (index == RecurrentClasses::transient)
            continue;
        if (const std::uint64_t key = keyOfState(states.layout(), states.state(state)); key <= ownKeys[index]) {
            ownKeys[index] = key;
            ownStates[index] = state;
        }
    }
    std::vector<std::uint64_t> keys = ownKeys;
    model.chain.ranks->reduce(std::span(keys), [](std::uint64_t a, std::uint64_t b) { return std::min(a, b); });

    std::vector<TokenCount> rows(count * (places + 1)); // The marking, and then whether it is dead.
    for (std::size_t index = 0; index < count; ++index) {
        if (const auto state = ownStates[index]; state && ownKeys[index] == keys[index]) {
            std::ranges::copy(states.marking(*state, places), &rows[index * (places + 1)]);
            rows[index * (places + 1) + places] = model.isDead(*state) ? 1 : 0;
        }
    }
    model.chain.ranks->reduce(std::span(rows), [](TokenCount a, TokenCount b) { return std::max(a, b); });
    std::vector<ClassExample> examples;
    for (std::size_t index = 0; index < count; ++index) {
        const TokenCount* row = &rows[index * (places + 1)];
        examples.push_back({keys[index], Marking(row, row + places), row[places] != 0});
    }
    return examples;
}

} // namespace tangible
