#include "core/structure/sequential_processes.h"

#include "core/structure/invariants.h"

#include <algorithm>
#include <map>
#include <set>

namespace tangible {
namespace {

struct Machine {
    PlaceSet places{};
    std::vector<TransitionIndex> transitions{};
};

/// The semiflow as a strongly connected state machine with one token, if it is one.
std::optional<Machine> asMachine(const Skeleton& skeleton, const Semiflow& semiflow, ShrinkingSet& siphon) {
    Machine machine;
    std::map<TransitionIndex, std::pair<std::int64_t, std::int64_t>> flows;
    for (const auto& term : semiflow) {
        machine.places.push_back(term.index);
        for (const Contact& contact : skeleton.ofPlace(term.index)) {
            flows[contact.transition].first += contact.take;
            flows[contact.transition].second += contact.give;
        }
    }
    for (const auto& [transition, flow] : flows) {
        if (flow.first != 1 || flow.second != 1)
            return std::nullopt;
        machine.transitions.push_back(transition);
    }
    // A connected state machine is strongly connected just if no smaller siphon is left without any one place.
    siphon.reset(machine.places);
    const bool strong = std::ranges::all_of(machine.places, [&](PlaceIndex place) {
        siphon.remove(place, {});
        const bool emptied = siphon.size() == 0;
        siphon.restore(machine.places.size());
        return emptied;
    });
    if (!strong || flows.empty() || tokenSum(semiflow, skeleton.initialMarking()) != 1)
        return std::nullopt;
    return machine;
}

/// Whether each choice of the machine takes the same from the buffers on all its branches.
bool choicesAreFree(const Skeleton& skeleton, const Machine& machine) {
    return std::ranges::all_of(machine.places, [&](PlaceIndex place) {
        std::set<std::vector<std::pair<PlaceIndex, TokenCount>>> inputs;
        for (const Contact& branch : skeleton.ofPlace(place)) {
            std::vector<std::pair<PlaceIndex, TokenCount>> taken;
            for (const Link& link : skeleton.net().transitions[branch.transition].links)
                if (link.take > 0)
                    taken.emplace_back(link.place, link.take);
            if (branch.take > 0)
                inputs.insert(std::move(taken));
        }
        return inputs.size() == 1;
    });
}

using Buffers = std::vector<std::pair<const Machine*, const Machine*>>;

std::optional<Buffers> buffersBetween(const Skeleton& skeleton, const std::vector<const Machine*>& machineOf) {
    Buffers buffers;
    for (PlaceIndex p = 0; p < skeleton.ownPlaceCount(); ++p) {
        std::set<const Machine*> from;
        std::set<const Machine*> to;
        for (const Contact& contact : skeleton.ofPlace(p)) {
            if (contact.give > 0)
                from.insert(machineOf[contact.transition]);
            if (contact.take > 0)
                to.insert(machineOf[contact.transition]);
        }
        if (from.size() != 1 || to.size() != 1 || (from == to && !std::ranges::binary_search((*to.begin())->places, p)))
            return std::nullopt;
        if (from != to)
            buffers.emplace_back(*from.begin(), *to.begin());
    }
    return buffers;
}

bool isAcyclic(Buffers buffers) {
    for (std::size_t removed = 1; removed > 0;) {
        std::set<const Machine*> fed;
        for (const auto& buffer : buffers)
            fed.insert(buffer.second);
        removed = std::erase_if(buffers, [&](const auto& buffer) { return !fed.contains(buffer.first); });
    }
    return buffers.empty();
}

/// Tries each way to cover the transitions with disjoint machines.
SequentialProcesses coverWith(const Skeleton& skeleton, const std::vector<Machine>& machines, Budget& budget) {
    std::vector<const Machine*> machineOf(skeleton.transitionCount());
    std::vector<const Machine*> chosen;
    const auto assign = [&](const Machine& machine, const Machine* owner) {
        for (const TransitionIndex t : machine.transitions)
            machineOf[t] = owner;
    };
    for (const Machine* next = machines.data(); budget.spend(machineOf.size() + machines.size());) {
        const auto open = static_cast<TransitionIndex>(std::ranges::find(machineOf, nullptr) - machineOf.begin());
        if (const auto buffers = open == machineOf.size() ? buffersBetween(skeleton, machineOf) : std::nullopt) {
            SequentialProcesses found{true, isAcyclic(*buffers)};
            for (const Machine* machine : chosen)
                found.machines.push_back(machine->places);
            return found;
        }
        next = std::find_if(next, machines.data() + machines.size(), [&](const Machine& machine) {
            return machine.transitions[0] == open && std::ranges::none_of(machine.transitions, [&](TransitionIndex t) {
                       return machineOf[t] != nullptr;
                   });
        });
        if (next != machines.data() + machines.size()) {
            assign(*next, next);
            chosen.push_back(std::exchange(next, machines.data()));
        } else if (chosen.empty()) {
            return {false, false};
        } else {
            assign(*chosen.back(), nullptr);
            next = chosen.back() + 1;
            chosen.pop_back();
        }
    }
    return {};
}

} // namespace

SequentialProcesses findSequentialProcesses(const Skeleton& skeleton, const Job& job) {
    const bool plain = std::ranges::all_of(skeleton.net().transitions, [](const CompiledTransition& transition) {
        return transition.variableArcs.empty() &&
               std::ranges::all_of(transition.links, [](const Link& link) { return link.inhibitAt == unlimited; });
    });
    if (!plain || skeleton.transitionCount() == 0)
        return {false, false};
    const Listing<Semiflow> semiflows = minimalSemiflows(placeIncidence(skeleton), Effort::quick(), job);
    if (!semiflows.complete())
        return {};
    Budget budget(Effort::quick(), job);
    ShrinkingSet siphon(skeleton, PlaceSetKind::Siphon);
    std::vector<Machine> machines;
    for (const Semiflow& semiflow : semiflows.items) {
        if (tokenSum(semiflow, skeleton.initialMarking()) != 1 || !budget.spend(semiflow.size() * semiflow.size()))
            continue;
        if (auto machine = asMachine(skeleton, semiflow, siphon); machine && choicesAreFree(skeleton, *machine))
            machines.push_back(std::move(*machine));
    }
    return coverWith(skeleton, machines, budget);
}

} // namespace tangible
