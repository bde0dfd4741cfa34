#include "core/formats/program/translator.h"

#include "core/expression/rewriting.h"
#include "core/formats/program/calls.h"
#include "core/formats/program/rendezvous.h"
#include "core/support/text.h"

#include <algorithm>
#include <deque>
#include <span>

// Each statement becomes a subnet between an entry place and an exit place. Only its own transitions take from the
// entry, so a loop can lead straight back to it.
namespace tangible::program {
namespace {

using Block = std::span<const Statement>;

/// Where a statement stands.
struct Context {
    const Frame* frame = nullptr;
    std::shared_ptr<const Thread> thread{};
};

bool isForever(const Statement& s) {
    return s.kind == Statement::Kind::While && asciiLower(s.test.condition.text) == "true";
}

/// What a process is at while its token is in the entry of the statement.
std::string waitingWords(const Statement& s) {
    using enum Statement::Kind;
    switch (s.kind) {
    case Send:
        return s.name.text + "!";
    case Receive:
        return s.name.text + "?";
    case Stop:
        return "stopped";
    case Choice:
        return std::ranges::any_of(s.body, &Statement::communicates) ? "alt" : "";
    default:
        return "";
    }
}

class Translator {
public:
    explicit Translator(const SyntaxTree& tree) : m_tree(tree), m_calls(checkCalls(tree)), m_builder(tree) {}

    LoadedNet translate() {
        const Context outside{&m_builder.globals(), std::make_shared<const Thread>()};
        for (std::size_t i = 0; i < m_tree.start.size(); ++i) {
            const PlaceId entry = unnamedPlace();
            m_builder.net().places.find(entry)->tokens = "1";
            const std::size_t frame = m_frames.size();
            const PlaceId exit = unnamedPlace();
            statement(m_tree.start[i], branchOf(outside, 0, i), entry, exit);
            m_builder.nameOnce(exit, m_frames[frame].name + " finished");
        }
        for (const auto& [name, entry] : m_calls.processes)
            if (entry.copies == 0)
                m_builder.warn(
                    entry.process->name.offset,
                    msg("'%1' never runs, so it is not in the net. Name it after 'start', or call it.", name));
        addRendezvous(m_builder, m_offers, m_choices);
        Diagnostics notes = m_builder.finish();
        return {.net = std::move(m_builder.net()), .notes = std::move(notes)};
    }

private:
    /// It gets its name from the innermost statement that starts there.
    PlaceId unnamedPlace() { return m_builder.net().add(Place()); }

    static Context branchOf(const Context& context, std::size_t par, std::size_t branch) {
        auto thread = std::make_shared<Thread>(*context.thread);
        thread->emplace_back(par, branch);
        return {context.frame, std::move(thread)};
    }

    void sequence(Block body, const Context& context, PlaceId entry, PlaceId exit) {
        for (std::size_t i = 0; i < body.size(); ++i) {
            const PlaceId next = i + 1 == body.size() ? exit : unnamedPlace();
            if (i > 0 && (isForever(body[i - 1]) || body[i - 1].kind == Statement::Kind::Stop))
                m_builder.warn(body[i].offset,
                               msg("This is never reached, because line %1 does not end.", body[i - 1].line));
            statement(body[i], context, std::exchange(entry, next), next);
        }
    }

    /// Translates a block that may be empty, and gives the place at which it starts.
    PlaceId blockBefore(Block body, const Context& context, PlaceId exit) {
        const PlaceId entry = body.empty() ? exit : unnamedPlace();
        sequence(body, context, entry, exit);
        return entry;
    }

    TransitionId step(const Context& context, const Statement& s, const std::string& what, PlaceId from, PlaceId to,
                      Transition transition = {.kind = TransitionKind::Immediate}) {
        transition.name = stepName(*context.frame, s.kind == Statement::Kind::Repeat ? s.lastLine : s.line, what);
        return m_builder.addTransition(std::move(transition), s.offset, {from}, {to});
    }

    void statement(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        using enum Statement::Kind;
        const Frame& frame = *context.frame;
        const std::size_t firstOffer = m_offers.size();
        const std::size_t firstArc = m_builder.net().arcs.size();
        switch (s.kind) {
        case Work:
            m_builder.count(s.name.text, entry);
            m_builder.count(s.name.text, step(context, s, s.name.empty() ? "work" : s.name.text, entry, exit,
                                              m_builder.lasting(frame, s.duration)));
            break;
        case Skip:
            step(context, s, "skip", entry, exit);
            break;
        case Assign:
            assignment(s, context, entry, exit);
            break;
        case Send:
        case Receive:
            offer(s, context, entry, exit);
            break;
        case Call:
            call(s, context, entry, exit);
            break;
        case Seq:
            sequence(s.body, context, entry, exit);
            break;
        case Par:
            parallel(s, context, entry, exit);
            break;
        case If: {
            const PlaceId yes = blockBefore(s.body[0].body, context, exit);
            decide(s, context, entry, {"then", yes}, {"else", blockBefore(s.body[1].body, context, exit)});
            break;
        }
        case Choice:
            choice(s, context, entry, exit);
            break;
        case While:
        case Repeat:
        case Times:
        case CountDown:
            loop(s, context, entry, exit);
            break;
        case Stop:
        case Branch:
            break;
        }
        m_builder.nameOnce(entry, spotName(frame, s.line, waitingWords(s)));
        if (!s.label.empty())
            label(s.label.text, entry, firstArc, firstOffer);
    }

    /// A label counts the tokens in a statement's entry and the firings that take them.
    void label(const std::string& name, PlaceId entry, std::size_t firstArc, std::size_t firstOffer) {
        m_builder.count(name, entry);
        const Net& net = m_builder.net();
        for (std::size_t i = firstArc; i < net.arcs.size(); ++i)
            if (net.arcs[i].from.place() == entry)
                m_builder.count(name, net.arcs[i].to);
        for (std::size_t i = firstOffer; i < m_offers.size(); ++i)
            if (m_offers[i].entry == entry)
                m_offers[i].labels.push_back(name);
    }

    Offer& offer(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        static_cast<void>(m_builder.lasting(*context.frame, s.duration));
        return m_offers.emplace_back(
            Offer{&s, context.frame, &m_builder.channel(*context.frame, s.name), context.thread, entry, exit,
                  s.kind == Statement::Kind::Receive ? m_builder.receiver(*context.frame, s.value) : PlaceId()});
    }

    void call(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        const CallGraph::Entry& callee = m_calls.processes.at(s.name.text);
        const std::string copy = "[" + std::to_string(++m_copiesMade[s.name.text]) + "]";
        Frame& frame = m_frames.emplace_back(Frame{s.name.text + (callee.copies > 1 ? copy : "")});
        for (std::size_t i = 0; i < s.arguments.size(); ++i) {
            const Meaning* named = m_builder.find(*context.frame, s.arguments[i].text);
            m_builder.declare(frame, callee.process->formals[i],
                              named && (named->channel || named->variable)
                                  ? *named
                                  : Meaning{m_builder.formula(*context.frame, s.arguments[i])});
        }
        for (const Definition& variable : callee.process->variables)
            m_builder.declareVariable(frame, variable);
        sequence(callee.process->body, {&frame, context.thread}, entry, exit);
    }

    void parallel(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        const Frame& frame = *context.frame;
        const std::size_t par = ++m_lastPar;
        std::vector<PlaceId> entries;
        std::vector<PlaceId> exits;
        for (const Statement& branch : s.body) {
            exits.push_back(m_builder.addPlace(spotName(frame, branch.line, "done")));
            entries.push_back(blockBefore({&branch, 1}, branchOf(context, par, entries.size()), exits.back()));
        }
        Transition fork = m_builder.lasting(frame, s.duration);
        fork.name = stepName(frame, s.line, "fork");
        m_builder.addTransition(std::move(fork), s.offset, {entry}, entries);
        m_builder.addTransition({.name = stepName(frame, s.line, "join"), .kind = TransitionKind::Immediate}, s.offset,
                                exits, {exit});
    }

    struct Way {
        std::string word;
        PlaceId to;
    };

    void decide(const Statement& s, const Context& context, PlaceId entry, const Way& yes, const Way& no) {
        const Formula condition = m_builder.formula(*context.frame, s.test.condition);
        const Formula chance = m_builder.formula(*context.frame, s.test.chance);
        if (const double value = parseNumber(chance).value_or(0); value < 0 || value > 1)
            m_builder.fail(s.test.chance.offset, msg("A chance is a probability. Make it from 0 to 1."));
        const std::string words = plainWords(s.test.words);
        step(context, s, words.empty() ? yes.word : words, entry, yes.to,
             {.kind = TransitionKind::Immediate, .guard = condition, .weight = chance});
        step(context, s, words.empty() ? no.word : "not " + words, entry, no.to,
             {.kind = TransitionKind::Immediate,
              .guard = condition.empty() ? "" : "!" + asOperand(condition),
              .weight = chance.empty() ? "" : "1 - " + asFactor(chance)});
    }

    static std::string plainWords(const std::string& words) { return abbreviated(trimmed(words), 60); }

    void choice(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        const bool waits = std::ranges::any_of(s.body, &Statement::communicates);
        for (const Statement& branch : s.body) {
            const Formula guard = m_builder.formula(*context.frame, branch.test.condition);
            const Formula weight = m_builder.formula(*context.frame, branch.weight);
            const PlaceId first = blockBefore(Block(branch.body).subspan(branch.communicates ? 1 : 0), context, exit);
            if (branch.communicates) {
                Offer& guarding = offer(branch.body[0], context, entry, first);
                guarding.guard = guard;
                guarding.weight = weight;
                guarding.inChoice = true;
                continue;
            }
            const std::string words = plainWords(branch.test.words);
            const TransitionId taken = step(context, branch, words.empty() ? "when" : words, entry, first,
                                            {.kind = TransitionKind::Immediate, .guard = guard, .weight = weight});
            if (waits)
                m_choices.insert(taken);
        }
    }

    void loop(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        const Frame& frame = *context.frame;
        if (isForever(s))
            return sequence(s.body, context, entry, entry);
        if (s.kind == Statement::Kind::While)
            return decide(s, context, entry, {"loop", blockBefore(s.body, context, entry)}, {"leave", exit});
        if (s.kind == Statement::Kind::Repeat) {
            const PlaceId test = m_builder.addPlace(spotName(frame, s.lastLine, ""));
            sequence(s.body, context, entry, test);
            return decide(s, context, test, {"leave", exit}, {"loop", entry});
        }
        PlaceId head = entry;
        PlaceId counter;
        if (s.kind == Statement::Kind::CountDown) {
            counter = m_builder.variable(frame, s.name);
        } else {
            head = m_builder.addPlace(spotName(frame, s.line, "for"));
            counter = m_builder.addPlace(spotName(frame, s.line, "left"));
            m_builder.addArc(step(context, s, "count", entry, head), counter, m_builder.formula(frame, s.value));
        }
        m_builder.addArc(counter, step(context, s, "loop", head, blockBefore(s.body, context, head)));
        m_builder.addArc(counter, step(context, s, "leave", head, exit), {}, ArcKind::Inhibitor);
    }

    void assignment(const Statement& s, const Context& context, PlaceId entry, PlaceId exit) {
        const Frame& frame = *context.frame;
        const PlaceId variable = m_builder.variable(frame, s.name);
        const Formula value = m_builder.formula(frame, s.value);
        if (s.upper.empty())
            return m_builder.assign(step(context, s, "set " + s.name.text, entry, exit), variable, value);
        const Formula upper = m_builder.formula(frame, s.upper);
        if (readsMarking(upper))
            m_builder.fail(s.upper.offset, msg("The upper end of a random number must be a number or a parameter."));
        // Counting up and stopping with the odds of one to all that are left makes each number equally likely. The
        // count has a place of its own, so that no other process sees a number that was not drawn.
        const PlaceId drawing = m_builder.addPlace(spotName(frame, s.line, "drawing"));
        const PlaceId drawn = m_builder.addPlace(spotName(frame, s.line, "drawn"));
        const Formula soFar = tokensOf(m_builder.net().nameOf(drawn));
        m_builder.addArc(step(context, s, "draw", entry, drawing), drawn, value);
        m_builder.addArc(step(context, s, "more", drawing, drawing,
                              {.kind = TransitionKind::Immediate, .weight = asFactor(upper) + " - " + soFar}),
                         drawn);
        const TransitionId settle = step(context, s, "set " + s.name.text, drawing, exit);
        m_builder.addArc(drawn, settle, soFar);
        m_builder.assign(settle, variable, soFar);
    }

    const SyntaxTree& m_tree;
    CallGraph m_calls;
    NetBuilder m_builder;
    std::deque<Frame> m_frames;
    std::map<std::string, std::size_t> m_copiesMade;
    std::vector<Offer> m_offers;
    std::set<TransitionId> m_choices;
    std::size_t m_lastPar = 0;
};

} // namespace

LoadedNet translateProgram(const SyntaxTree& tree) {
    return Translator(tree).translate();
}

} // namespace tangible::program
