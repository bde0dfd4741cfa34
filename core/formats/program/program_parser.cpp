#include "core/formats/program/syntax_tree.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible::program {
namespace {

using Kind = Statement::Kind;

class ProgramParser {
public:
    explicit ProgramParser(std::string_view text) : m_in(text), m_tree{.text = text} {}

    SyntaxTree parse() {
        while (m_in.advance()) {
            declaration();
            m_in.expectEnd();
        }
        if (m_tree.start.empty() && m_tree.processes.size() != 1)
            m_in.failAt(
                trimmed(m_tree.text).data() + trimmed(m_tree.text).size() - m_tree.text.data(),
                msg("The program does not say which processes run. Add a line such as 'start Client, Server'."));
        if (m_tree.start.empty())
            m_tree.start.push_back({.kind = Kind::Call, .name = m_tree.processes[0].name});
        return std::move(m_tree);
    }

private:
    void declaration() {
        if (m_in.accept("program"))
            m_tree.title = m_in.text();
        else if (m_in.accept("description"))
            m_tree.description += (m_tree.description.empty() ? "" : " ") + m_in.text();
        else if (m_in.accept("note"))
            m_tree.note += (m_tree.note.empty() ? "" : " ") + m_in.text();
        else if (m_in.accept("param"))
            parameters();
        else if (m_in.accept("var"))
            variables(m_tree.variables);
        else if (m_in.accept("chan"))
            channels();
        else if (m_in.accept("measure"))
            m_tree.measures.push_back(definition());
        else if (m_in.sees("proc"))
            process();
        else if (m_in.sees("experiment"))
            experiment();
        else if (m_in.accept("start"))
            do
                m_tree.start.push_back(call(here()));
            while (m_in.accept(","));
        else if (m_in.sees("end"))
            m_in.fail(msg("This 'end' has nothing to close. Remove it, or an earlier one."));
        else
            m_in.failExpecting(msg("one of 'program', 'description', 'note', 'param', 'chan', 'var', 'proc', 'start', "
                                   "'measure' and 'experiment'"));
    }

    Definition definition() {
        Definition defined{.name = m_in.name()};
        m_in.expect("=");
        defined.value = m_in.expression();
        return defined;
    }

    bool acceptsAnotherName() { return m_in.sees(",") && !m_in.seesNumber(1) && m_in.accept(","); }

    double number() {
        const Piece piece = m_in.expression();
        const auto value = parseNumber(piece.text);
        if (!value)
            m_in.failAt(piece.offset, msg("The ends of a range must be plain numbers."));
        return *value;
    }

    void parameters() {
        do {
            Definition& parameter = m_tree.parameters.emplace_back(definition());
            if (const std::size_t offset = m_in.offset(); m_in.accept("range")) {
                const double low = number();
                m_in.expect("to");
                parameter.range = {low, number()};
                if (parameter.range->second <= low)
                    m_in.failAt(offset, msg("A range must go from a smaller number to a greater one."));
            }
        } while (acceptsAnotherName());
    }

    void variables(std::vector<Definition>& into) {
        do
            into.push_back(m_in.sees("=", 1) ? definition() : Definition{.name = m_in.name()});
        while (acceptsAnotherName());
    }

    void channels() {
        const std::size_t first = m_tree.channels.size();
        do
            m_tree.channels.push_back({m_in.name()});
        while (m_in.accept(","));
        const Duration shared = duration();
        for (std::size_t i = first; i < m_tree.channels.size(); ++i)
            m_tree.channels[i].duration = shared;
    }

    Duration duration() {
        using enum Duration::Kind;
        const auto kind = m_in.accept("time")    ? Time
                          : m_in.accept("rate")  ? Rate
                          : m_in.accept("delay") ? Delay
                                                 : Unstated;
        return {kind, kind == Unstated ? Piece() : m_in.expression()};
    }

    /// Moves to the next line of what `opener` began.
    void nextLineOf(const Statement& opener, std::string_view closer = "end") {
        m_in.expectEnd();
        if (!m_in.advance() || m_in.sees("proc"))
            m_in.failAt(opener.offset,
                        msg("What begins here is never closed. Add its '%1', or a missing 'end' inside it.", closer));
    }

    void experiment() {
        const Statement opener = here();
        m_in.expect("experiment");
        Experiment experiment{.name = m_in.text()};
        experiment.analysis = m_in.name().text;
        for (nextLineOf(opener); !m_in.accept("end"); nextLineOf(opener)) {
            const bool ofChart = m_in.accept("chart");
            auto [key, value] = m_in.setting();
            if (ofChart)
                experiment.chart[key] = value.empty() ? "true" : value;
            else if (auto& values = experiment.options[key]; !value.empty())
                values.push_back(std::move(value));
        }
        m_tree.experiments.push_back(std::move(experiment));
    }

    void process() {
        const Statement opener = here();
        m_in.expect("proc");
        Process process{.name = m_in.name(), .firstLine = opener.line};
        if (m_in.accept("(") && !m_in.accept(")")) {
            do
                process.formals.push_back(m_in.name());
            while (m_in.accept(","));
            m_in.expect(")");
        }
        m_variables = &process.variables;
        process.body = filledBlock(opener);
        m_in.expect("end");
        process.lastLine = m_in.number();
        m_variables = nullptr;
        m_tree.processes.push_back(std::move(process));
    }

    [[nodiscard]] Statement here() const { return {.line = m_in.number(), .offset = m_in.offset()}; }

    void deepen() {
        if (++m_depth > maxProgramNesting)
            m_in.fail(msg("Statements are nested more than %1 levels deep. Flatten the program.", maxProgramNesting));
    }

    /// The statements on the lines below, up to a word that ends a block, which is left unread.
    std::vector<Statement> block(const Statement& opener, std::string_view closer = "end") {
        deepen();
        std::vector<Statement> body;
        for (nextLineOf(opener, closer);
             !m_in.sees("end") && !m_in.sees("else") && !m_in.sees("when") && !m_in.sees("until");
             nextLineOf(opener, closer)) {
            if (m_in.accept("var"))
                variables(*m_variables);
            else
                body.push_back(statement());
        }
        --m_depth;
        return body;
    }

    std::vector<Statement> filledBlock(const Statement& opener, std::string_view closer = "end") {
        std::vector<Statement> body = block(opener, closer);
        if (!m_in.sees(closer))
            m_in.failExpecting(msg("the '%1' for line %2", closer, opener.line));
        if (body.empty())
            m_in.fail(msg("There is no statement since line %1. Write 'skip' for one that does nothing.", opener.line));
        return body;
    }

    Statement statement() {
        if (++m_statements > maxProgramStatements)
            m_in.fail(
                msg("The program has more statements than the limit of %1. Use a smaller one.", maxProgramStatements));
        Statement s = here();
        if (m_in.seesName() && m_in.sees(":", 1) && !m_in.sees("=", 2)) {
            s.label = m_in.name();
            m_in.expect(":");
        }
        if (m_in.accept("work")) {
            s.kind = Kind::Work;
            s.name = m_in.seesName() ? m_in.name() : Piece();
            s.duration = duration();
        } else if (m_in.accept("skip")) {
            s.kind = Kind::Skip;
        } else if (m_in.accept("stop")) {
            s.kind = Kind::Stop;
        } else if (m_in.accept("if")) {
            conditional(s);
        } else if (m_in.sees("alt") || m_in.sees("case")) {
            choice(s);
        } else if (m_in.accept("repeat")) {
            s.kind = Kind::Repeat;
            s.body = filledBlock(s, "until");
            s.lastLine = m_in.number();
            m_in.expect("until");
            s.test = test();
        } else if (openBlock(s)) {
            s.body = filledBlock(s);
            m_in.expect("end");
        } else if (!m_in.seesName()) {
            m_in.failExpecting(msg("a statement"));
        } else if (m_in.sees(":", 1)) {
            assignment(s);
        } else if (m_in.sees("=", 1)) {
            m_in.fail(msg("An assignment is written with ':=', as in 'x := 1'."));
        } else if (seesCommunication()) {
            communication(s);
        } else {
            s = call(std::move(s));
            if (!m_in.atEnd() && s.arguments.empty())
                m_in.failAt(s.name.offset, msg("No statement starts with '%1'. %2", s.name.text,
                                               suggestion(asciiLower(s.name.text), keywords(),
                                                          msg("Plain code is written as 'work NAME'."))));
        }
        return s;
    }

    bool openBlock(Statement& s) {
        if (m_in.accept("seq")) {
            s.kind = Kind::Seq;
        } else if (m_in.accept("par")) {
            s.kind = Kind::Par;
            s.duration = duration();
        } else if (m_in.accept("while")) {
            s.kind = Kind::While;
            s.test = test();
        } else if (!m_in.accept("for")) {
            return false;
        } else if (m_in.sees("downto", 1)) {
            s.kind = Kind::CountDown;
            s.name = m_in.name();
            m_in.expect("downto");
            if (const Piece end = m_in.expression(); end.text != "0")
                m_in.failAt(end.offset, msg("A variable counts down to 0 only."));
        } else {
            s.kind = Kind::Times;
            if (m_in.sees("=", 1))
                m_in.fail(msg("A counted loop is written as 'for COUNT times' or 'for VARIABLE downto 0'."));
            s.value = m_in.expression();
            m_in.expect("times");
        }
        return true;
    }

    Test test() {
        Test test;
        const bool worded = m_in.seesText();
        if (worded)
            test.words = m_in.text();
        if (m_in.accept("chance"))
            test.chance = m_in.expression();
        else if (!worded)
            test.condition = m_in.expression();
        return test;
    }

    void conditional(Statement& s) {
        s.kind = Kind::If;
        s.test = test();
        s.body.push_back({.kind = Kind::Seq, .body = block(s)});
        s.body.push_back({.kind = Kind::Seq});
        if (m_in.accept("else")) {
            if (Statement inner = here(); m_in.accept("if")) {
                deepen();
                conditional(inner);
                --m_depth;
                s.body[1].body.push_back(std::move(inner));
                return;
            }
            s.body[1].body = block(s);
        }
        if (!m_in.accept("end"))
            m_in.failExpecting(msg("the '%1' for line %2", "end", s.line));
    }

    void choice(Statement& s) {
        s.kind = Kind::Choice;
        const bool isAlt = m_in.accept("alt") || !m_in.accept("case");
        nextLineOf(s);
        if (!m_in.sees("when"))
            m_in.failExpecting("'when'");
        while (m_in.sees("when")) {
            Statement branch = here();
            m_in.expect("when");
            branch.kind = Kind::Branch;
            branch.communicates = m_in.seesName() && seesCommunication();
            if (branch.communicates && !isAlt)
                m_in.fail(msg("A 'case' cannot wait for a channel. Use 'alt'."));
            if (branch.communicates) {
                communication(branch.body.emplace_back(here()));
                branch.test.condition = m_in.accept("if") ? m_in.expression() : Piece();
            } else if (m_in.seesText()) {
                branch.test.words = m_in.text();
            } else if (!m_in.atEnd() && !m_in.sees("weight")) {
                branch.test.condition = m_in.expression();
            }
            branch.weight = m_in.accept("weight") ? m_in.expression() : Piece();
            std::ranges::move(block(s), std::back_inserter(branch.body));
            s.body.push_back(std::move(branch));
            ++m_statements;
        }
        if (!m_in.accept("end"))
            m_in.failExpecting(msg("the '%1' for line %2", "end", s.line));
    }

    void assignment(Statement& s) {
        s.kind = Kind::Assign;
        s.name = m_in.name();
        m_in.expect(":");
        m_in.expect("=");
        const bool random = m_in.accept("random");
        s.value = m_in.expression();
        if (random) {
            m_in.expect("to");
            s.upper = m_in.expression();
        }
    }

    [[nodiscard]] bool seesCommunication() const { return m_in.sees("!", 1) || m_in.sees("?", 1); }

    void communication(Statement& s) {
        s.name = m_in.name();
        s.kind = m_in.accept("!") || !m_in.accept("?") ? Kind::Send : Kind::Receive;
        s.value = m_in.phrase();
        s.duration = s.kind == Kind::Send ? duration() : Duration();
    }

    Statement call(Statement s) {
        s.kind = Kind::Call;
        s.name = m_in.name();
        if (m_in.accept("(") && !m_in.accept(")")) {
            do
                s.arguments.push_back(m_in.expression());
            while (m_in.accept(","));
            m_in.expect(")");
        }
        return s;
    }

    Lines m_in;
    SyntaxTree m_tree;
    std::vector<Definition>* m_variables = nullptr; ///< Of the process in hand.
    std::size_t m_depth = 0;
    std::size_t m_statements = 0;
};

} // namespace

SyntaxTree parseProgram(std::string_view text) {
    return ProgramParser(text).parse();
}

} // namespace tangible::program
