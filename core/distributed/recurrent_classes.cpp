#include "core/distributed/recurrent_classes.h"

#include "core/distributed/flood.h"

#include <functional>
#include <unordered_set>

namespace tangible {
namespace {

/// Whether every state leads to one of these own states or to those of another rank.
Result<bool> allLeadTo(const PartitionedChain& chain, const std::vector<StateIndex>& goals, const Job& job) {
    std::vector<std::uint8_t> leads(chain.halo.slotCount());
    for (const StateIndex goal : goals)
        leads[goal] = 1;
    if (const auto flooded = floodBackward(chain, leads, job); !flooded)
        return flooded.errors();
    const auto leading = std::count(leads.data(), leads.data() + chain.size(), 1);
    return chain.ranks->total(static_cast<std::uint64_t>(leading)) == chain.numbering.total();
}

/// One own state of each recurrent class that has its root here. Each state has a key and takes as its colour the
/// largest key that it can reach. A state that keeps its own key and reaches no other colour is reached by all that
/// it reaches, so it lies in a recurrent class; and each class has one such state.
Result<std::vector<StateIndex>> findRootsByColour(const PartitionedChain& chain, const Job& job) {
    // Keys are distinct and in no order, so that a state changes colour only a few times.
    const auto keyOf = [first = chain.numbering.first(chain.ranks->own())](std::size_t state) {
        const Word number = first + state;
        return hashState(&number, 1);
    };
    std::vector<std::uint64_t> colour(chain.halo.slotCount());
    for (std::size_t state = 0; state < chain.size(); ++state)
        colour[state] = keyOf(state);
    chain.halo.spread(colour.data());
    if (const auto flooded = floodBackward(chain, colour, job); !flooded)
        return flooded.errors();
    chain.halo.spread(colour.data());

    std::vector<double> ways(colour.size()); // Into another colour.
    for (std::size_t state = 0; state < chain.size(); ++state)
        chain.own.forEachInto(
            state, [&](StateIndex source, std::uint32_t) { ways[source] += colour[source] != colour[state] ? 1 : 0; });
    chain.halo.addToOwners(ways.data());
    std::vector<std::uint8_t> leaks(colour.size());
    for (std::size_t state = 0; state < chain.size(); ++state)
        leaks[state] = ways[state] > 0 ? 1 : 0;
    ways = std::vector<double>();
    if (const auto flooded = floodBackward(chain, leaks, job); !flooded)
        return flooded.errors();

    std::vector<StateIndex> roots;
    for (StateIndex state = 0; state < chain.size(); ++state)
        if (colour[state] == keyOf(state) && leaks[state] == 0)
            roots.push_back(state);
    return roots;
}

/// Most chains have one class, and the states found last lie in it. One search shows that, and spares the colours.
Result<std::vector<StateIndex>> findClassRoots(const PartitionedChain& chain, const Job& job) {
    std::vector<StateIndex> last;
    if (chain.numbering.ownerOf(chain.numbering.total() - 1) == chain.ranks->own())
        last.push_back(static_cast<StateIndex>(chain.size() - 1));
    const auto isRoot = allLeadTo(chain, last, job);
    if (!isRoot)
        return isRoot.errors();
    return *isRoot ? Result(last) : findRootsByColour(chain, job);
}

} // namespace

std::vector<std::vector<StateIndex>> RecurrentClasses::members(std::size_t ownStates) const {
    std::vector<std::vector<StateIndex>> lists(sizes.size() + 1);
    for (StateIndex state = 0; state < ownStates; ++state)
        lists[std::min<std::size_t>(of(state), sizes.size())].push_back(state);
    return lists;
}

Result<RecurrentClasses> findRecurrentClasses(const PartitionedModel& model, const Job& job) {
    const PartitionedChain& chain = model.chain;
    Ranks& ranks = *chain.ranks;
    job.report({.stage = msg("Finding the recurrent classes")});
    if (auto limit = ranks.firstFailure(job.overMemory(model.bytes() + 22 * chain.halo.slotCount())))
        return *limit;
    // A lone initial state is the first of its rank.
    const auto returns = ranks.total(model.rest.initial.size()) > 1
                             ? Result(false)
                             : allLeadTo(chain, std::vector<StateIndex>(model.rest.initial.size(), 0), job);
    if (!returns)
        return returns.errors();
    if (*returns)
        return RecurrentClasses{{chain.numbering.total()}, true};

    const auto roots = findClassRoots(chain, job);
    if (!roots)
        return roots.errors();
    const Numbering numbering(ranks, roots->size());
    // Every rank keeps a few figures and a marking for each class.
    const std::uint64_t bytesPerClass =
        400 + 8 * ranks.count() + (12 + 4 * ranks.count()) * model.rest.states->layout().size();
    if (auto limit = ranks.firstFailure(job.overMemory(numbering.total() >= RecurrentClasses::transient
                                                           ? UINT64_MAX
                                                           : model.bytes() + numbering.total() * bytesPerClass)))
        return *limit;
    RecurrentClasses classes{.sizes = std::vector<std::uint64_t>(numbering.total()),
                             .bySlot = std::vector<std::uint32_t>(chain.halo.slotCount())};
    for (std::size_t i = 0; i < roots->size(); ++i)
        classes.bySlot[(*roots)[i]] = static_cast<std::uint32_t>(numbering.first(ranks.own()) + i + 1);
    if (const auto grown = floodForward(chain, classes.bySlot, model.bytes(), job); !grown)
        return grown.errors();
    for (std::uint32_t& index : classes.bySlot)
        index = index == 0 ? RecurrentClasses::transient : index - 1;
    for (std::size_t state = 0; state < chain.size(); ++state)
        if (classes.bySlot[state] != RecurrentClasses::transient)
            ++classes.sizes[classes.bySlot[state]];
    ranks.reduce(std::span(classes.sizes), std::plus<>());
    if (classes.sizes[0] == chain.numbering.total())
        return RecurrentClasses{classes.sizes, true};
    return classes;
}

ClassFirings countFirings(const PartitionedModel& model, const RecurrentClasses& classes, std::size_t transitions) {
    ClassFirings firings{std::vector<std::uint64_t>(transitions), std::vector<std::uint8_t>(transitions)};
    std::unordered_set<std::uint64_t> pairs;
    std::vector<std::uint32_t> lastSeenIn(transitions, RecurrentClasses::transient);
    const auto note = [&](StateIndex source, std::uint32_t rate) {
        const std::uint32_t transition = (*model.rest.labels)[rate].counter;
        if (transition >= transitions)
            return;
        firings.ever[transition] = 1;
        const std::uint32_t in = classes.of(source);
        if (in != RecurrentClasses::transient && std::exchange(lastSeenIn[transition], in) != in)
            pairs.insert(std::uint64_t{in} << 32U | transition);
    };
    const StateTallies& tallies = *model.rest.tallies;
    for (StateIndex state = 0; state < model.chain.size(); ++state) {
        model.chain.own.forEachInto(state, note);
        if (!tallies.first.empty())
            for (std::size_t i = tallies.first[state]; i < tallies.first[state + 1]; ++i)
                note(state, tallies.rateIndices[i]);
    }
    Ranks& ranks = *model.chain.ranks;
    ranks.reduce(std::span(firings.ever), std::bit_or<>());
    const std::vector<std::uint64_t> all = ranks.gather(std::vector<std::uint64_t>(pairs.begin(), pairs.end()));
    pairs.insert(all.begin(), all.end());
    for (const std::uint64_t pair : pairs)
        ++firings.classes[pair & UINT32_MAX];
    return firings;
}

} // namespace tangible
