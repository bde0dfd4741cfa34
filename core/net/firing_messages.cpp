#include "core/net/firing.h"

#include <cmath>

namespace tangible {

Diagnostic describeFault(const CompiledNet& net, TransitionIndex index, const Concession& fault,
                         const TokenCount* marking) {
    const CompiledTransition& transition = net.transitions[index];
    const Message where = describeMarking(net, marking);
    if (fault.outcome == Concession::Outcome::TooManyTokens)
        return {Status::LimitReached,
                msg("Firing '%1' in the marking (%2) would put more than the limit of %3 tokens into '%4'. That is "
                    "a limit of this program. If the net is meant to be bounded, use smaller counts or give the place "
                    "a capacity.",
                    transition.name, where, maxTokens, net.places[fault.place].name),
                {net.places[fault.place].id, transition.id}};
    if (fault.outcome == Concession::Outcome::BadMultiplicity)
        return badInput(
            msg("The multiplicity of the arc between '%1' and '%2' is %3 in the marking (%4). Make it a whole number "
                "that is not negative, or add a guard.",
                net.places[fault.place].name, transition.name,
                std::isnan(fault.value) ? msg("undefined") : Message(fault.value), where),
            transition.id, "multiplicity");
    const char* key = fault.outcome == Concession::Outcome::BadGuard ? "guard"
                      : transition.isImmediate()                     ? "weight"
                                                                     : "rate";
    if (fault.value < 0)
        return badInput(msg("In the marking (%1), '%2' of transition '%3' is negative: %4. Correct it, for instance "
                            "with max(0, ...).",
                            where, key, transition.name, fault.value),
                        transition.id, key);
    return badInput(
        msg("In the marking (%1), '%2' of transition '%3' is undefined. Look for a division by zero or an overflow.",
            where, key, transition.name),
        transition.id, key);
}

Message whyNotEnabled(const CompiledNet& net, TransitionIndex index, const Marking& marking) {
    const CompiledTransition& transition = net.transitions[index];
    const Concession found = concession(net, index, marking.data());
    const auto limit = [&] { return static_cast<std::int64_t>(found.value); };
    switch (found.outcome) {
    case Concession::Outcome::Granted:
        break;
    case Concession::Outcome::TooFewTokens:
        return msg("Too few tokens in '%1': it holds %2 and the arc takes %3.", net.places[found.place].name,
                   marking[found.place], limit());
    case Concession::Outcome::Inhibited:
        return msg("'%1' inhibits it: it holds %2 and the arc blocks at %3 or more.", net.places[found.place].name,
                   marking[found.place], limit());
    case Concession::Outcome::OverCapacity:
        return msg("'%1' would exceed its capacity of %2.", net.places[found.place].name, limit());
    case Concession::Outcome::GuardFalse:
        return msg("Its guard is false.");
    case Concession::Outcome::ZeroSpeed:
        return transition.isImmediate() ? msg("Its weight is 0.") : msg("Its rate is 0.");
    default:
        return describeFault(net, index, found, marking.data()).message;
    }
    for (TransitionIndex other = 0; other < net.transitions.size(); ++other) {
        const bool isAbove =
            net.transitions[other].priority > transition.priority ||
            (net.relativePriorities && std::binary_search(net.relativePriorities->above[index].begin(),
                                                          net.relativePriorities->above[index].end(), other));
        if (isAbove && concession(net, other, marking.data()).granted())
            return transition.isImmediate()
                       ? msg("It has concession, but '%1' has a higher priority.", net.transitions[other].name)
                       : msg("It has concession, but the immediate transition '%1' goes first.",
                             net.transitions[other].name);
    }
    return {};
}

} // namespace tangible
