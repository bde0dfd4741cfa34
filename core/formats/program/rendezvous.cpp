#include "core/formats/program/rendezvous.h"

#include "core/expression/rewriting.h"

#include <algorithm>

namespace tangible::program {
namespace {

constexpr std::size_t mostPairsTried = 100 * maxProgramRendezvous;

bool runTogether(const Thread& a, const Thread& b) {
    const auto [first, second] = std::ranges::mismatch(a, b);
    return first != a.end() && second != b.end() && first->first == second->first;
}

Formula combined(const Formula& a, const char* op, const Formula& b) {
    return a.empty() || b.empty() ? a + b : asOperand(a) + op + asOperand(b);
}

struct Meeting {
    const Offer* output = nullptr;
    const Offer* input = nullptr;
};

std::vector<Meeting> meetingsOf(const NetBuilder& builder, const std::vector<Offer>& offers) {
    std::map<const Channel*, std::vector<const Offer*>> inputs;
    for (const Offer& offer : offers)
        if (offer.statement->kind == Statement::Kind::Receive)
            inputs[offer.channel].push_back(&offer);
    std::vector<Meeting> meetings;
    std::size_t tried = 0;
    for (const Offer& output : offers) {
        if (output.statement->kind != Statement::Kind::Send)
            continue;
        for (const Offer* input : inputs[output.channel])
            if (runTogether(*output.thread, *input->thread))
                meetings.push_back({&output, input});
        tried += inputs[output.channel].size();
        if (meetings.size() > maxProgramRendezvous || tried > mostPairsTried)
            builder.fail(output.statement->offset,
                         msg("Every output on '%1' pairs with every input on it, which makes more pairs than the limit "
                             "of %2. Use more channels.",
                             output.channel->name.text, maxProgramRendezvous));
    }
    return meetings;
}

/// The immediate meeting, the message under way, and the timed end of the transfer. Gives the first.
TransitionId addMeeting(NetBuilder& builder, const Meeting& meeting, bool nameReceiver) {
    const Offer& out = *meeting.output;
    const Offer& in = *meeting.input;
    const Statement& send = *out.statement;
    const std::string& channel = out.channel->name.text;
    const std::string receiver = " to " + stepName(*in.frame, in.statement->line, "");
    const std::string which = nameReceiver ? receiver : "";

    const PlaceId underWay = builder.addPlace(spotName(*out.frame, send.line, "sending" + which));
    const TransitionId meet =
        builder.addTransition({.name = stepName(*out.frame, send.line, channel + receiver),
                               .kind = TransitionKind::Immediate,
                               .guard = combined(out.guard, " && ", in.guard),
                               .weight = combined(out.weight, " * ", in.weight)},
                              (in.weight.empty() ? out : in).statement->offset, {out.entry, in.entry}, {underWay});
    const bool ownTime = send.duration.kind != Duration::Kind::Unstated;
    const Duration& duration = ownTime ? send.duration : out.channel->duration;
    Transition transfer = builder.lasting(ownTime ? *out.frame : builder.globals(), duration);
    transfer.name = stepName(*out.frame, send.line, channel + " sent" + which);
    const TransitionId done =
        builder.addTransition(std::move(transfer), duration.value.empty() ? send.offset : duration.value.offset,
                              {underWay}, {out.exit, in.exit});

    if (const PlaceId variable = in.variable) {
        if (send.value.empty())
            builder.fail(send.offset, msg("Line %1 receives into the variable '%2', so a value must be sent. Write one "
                                          "after the '!'.",
                                          in.statement->line, in.statement->value.text));
        builder.assign(done, variable, builder.formula(*out.frame, send.value));
    }
    builder.count(channel, underWay);
    builder.count(channel, meet);
    for (const Offer* offer : {&out, &in})
        for (const std::string& label : offer->labels)
            builder.count(label, meet);
    return meet;
}

} // namespace

std::string stepName(const Frame& frame, std::size_t line, const std::string& what) {
    return frame.name + ":" + std::to_string(line) + (what.empty() ? "" : " " + what);
}

std::string spotName(const Frame& frame, std::size_t line, const std::string& what) {
    return frame.name + "@" + std::to_string(line) + (what.empty() ? "" : " " + what);
}

void addRendezvous(NetBuilder& builder, const std::vector<Offer>& offers, std::set<TransitionId> choices) {
    const std::vector<Meeting> meetings = meetingsOf(builder, offers);
    std::map<const Offer*, std::size_t> partners;
    for (const Meeting& meeting : meetings) {
        ++partners[meeting.output];
        ++partners[meeting.input];
    }
    for (const Meeting& meeting : meetings) {
        const TransitionId meet = addMeeting(builder, meeting, partners[meeting.output] > 1);
        const auto competes = [&partners](const Offer* offer) { return offer->inChoice || partners[offer] > 1; };
        if (competes(meeting.output) || competes(meeting.input))
            choices.insert(meet);
    }
    for (const Offer& offer : offers) {
        const std::string& channel = offer.channel->name.text;
        if (!partners.contains(&offer))
            builder.warn(offer.statement->offset,
                         offer.statement->kind == Statement::Kind::Send
                             ? msg("No process that runs beside '%1' receives on '%2', so this output never happens.",
                                   offer.frame->name, channel)
                             : msg("No process that runs beside '%1' sends on '%2', so this input never happens.",
                                   offer.frame->name, channel),
                         offer.entry);
    }
    // A choice among partners waits for all other steps of the same instant, so that only its own weights decide it.
    for (Transition& transition : builder.net().transitions)
        if (!choices.empty() && transition.kind == TransitionKind::Immediate && !choices.contains(transition.id))
            transition.priority = "2";
}

} // namespace tangible::program
