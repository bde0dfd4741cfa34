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
    auto own =
        m_share.chain.size() == 0 ? Figures(m_net) : evaluateRewards(m_net, m_share, weights, {}, distributions, 1);
    if (own && distributions == TokenDistributions::Find)
        own->tokenDistributions.resize(m_net.places.size());
    return total(std::move(own));
}

Result<Figures> PartitionedRewards::ofStates(std::span<const double> weights,
                                             std::span<const StateIndex> states) const {
    return total(states.empty() ? Figures(m_net)
                                : evaluateRewards(m_net, m_share, weights, states, TokenDistributions::Skip, 1));
}

Result<Figures> PartitionedRewards::total(Result<Figures> own) const {
    if (auto failure = m_ranks.firstFailureOf(own))
        return *failure;
    std::vector<std::vector<double>*> lists{&own->throughput, &own->inProgress, &own->meanTokens, &own->terms,
                                            &own->termMagnitudes};
    for (std::vector<double>& distribution : own->tokenDistributions)
        lists.push_back(&distribution);
    std::vector<std::size_t> lengths;
    for (const std::vector<double>* list : lists)
        lengths.push_back(list->size());
    m_ranks.reduce(std::span(lengths), [](std::size_t a, std::size_t b) { return std::max(a, b); });
    std::vector<double> all;
    for (std::size_t i = 0; i < lists.size(); ++i) {
        lists[i]->resize(lengths[i]);
        all.insert(all.end(), lists[i]->begin(), lists[i]->end());
    }
    m_ranks.sum(all);
    const double* next = all.data();
    for (std::vector<double>* list : lists)
        std::copy_n(std::exchange(next, next + list->size()), list->size(), list->begin());
    own->finish(m_net);
    return own;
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
