#include "core/expression/syntax.h"
#include "core/formats/exchange/formula_import.h"
#include "core/formats/text/scanner.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace tangible {
namespace {

struct ForeignInfix {
    std::string_view spelling;
    std::string_view symbol;
    Binding binding;
};

/// A spelling comes before those that it starts with.
constexpr std::array<ForeignInfix, 19> foreignInfixes{{
    {"||", "||", Binding::Or},         {"|", "||", Binding::Or},          {"or", "||", Binding::Or},
    {"&&", "&&", Binding::And},        {"&", "&&", Binding::And},         {"and", "&&", Binding::And},
    {"==", "==", Binding::Comparison}, {"=", "==", Binding::Comparison},  {"!=", "!=", Binding::Comparison},
    {"<>", "!=", Binding::Comparison}, {"/=", "!=", Binding::Comparison}, {"<=", "<=", Binding::Comparison},
    {">=", ">=", Binding::Comparison}, {"<", "<", Binding::Comparison},   {">", ">", Binding::Comparison},
    {"+", "+", Binding::Sum},          {"-", "-", Binding::Sum},          {"*", "*", Binding::Product},
    {"/", "/", Binding::Product},
}};

class ForeignParser {
public:
    ForeignParser(std::string_view text, ForeignScope scope, const Net& net, const ForeignNames& names)
        : m_in(text), m_scope(scope), m_net(net), m_names(names) {}

    ForeignTerm parse() {
        ForeignTerm term = expression();
        m_in.accept(";");
        if (!m_in.atEnd())
            unexpected();
        return term;
    }

private:
    using Type = ForeignTerm::Type;

    [[noreturn]] void unexpected() {
        if (m_in.atEnd())
            throw Untranslatable{msg("It ends too early.")};
        throw Untranslatable{msg("'%1' is not expected in it.", abbreviated(m_in.rest(), 24))};
    }

    void expect(std::string_view symbol) {
        if (!m_in.accept(symbol))
            unexpected();
    }

    /// Words match in any letter case, and only as a whole.
    bool sees(std::string_view spelling) {
        if (m_in.atEnd() || asciiLower(m_in.rest().substr(0, spelling.size())) != spelling)
            return false;
        const std::string_view after = m_in.rest().substr(spelling.size());
        return !isWordByte(spelling.back()) || after.empty() || !isWordByte(after.front());
    }

    bool take(std::string_view spelling) {
        const bool seen = sees(spelling);
        m_in.advance(seen ? spelling.size() : 0);
        return seen;
    }

    ForeignTerm expression(Binding least = Binding::Or, bool untilSlash = false) {
        if (++m_depth > maxExpressionDepth)
            throw Untranslatable{msg("It is nested more than %1 levels deep.", maxExpressionDepth)};
        ForeignTerm left = prefixed();
        while (true) {
            const auto* next = std::find_if(foreignInfixes.begin(), foreignInfixes.end(),
                                            [this](const ForeignInfix& entry) { return sees(entry.spelling); });
            if (next == foreignInfixes.end() || next->binding < least || (untilSlash && next->spelling == "/"))
                break;
            take(next->spelling);
            ForeignTerm right = expression(static_cast<Binding>(static_cast<int>(next->binding) + 1), untilSlash);
            if (next->binding == Binding::Comparison && !m_names.integerDivision)
                left.type = Type::Real;
            left = binaryTerm(std::move(left), next->symbol, std::move(right));
        }
        --m_depth;
        return left;
    }

    ForeignTerm prefixed() {
        if (take("!") || take("~") || take("not"))
            return notTerm(expression(Binding::Comparison));
        if (take("-"))
            return negativeTerm(expression(Binding::Sign));
        if (take("+"))
            return expression(Binding::Sign);
        ForeignTerm term = primary();
        if (m_scope == ForeignScope::Measure && (sees("p{") || sees("e{") || sees("x{"))) // A leading factor.
            return binaryTerm(std::move(term), "*", primary());
        return term;
    }

    ForeignTerm primary() {
        if (take("(")) {
            ForeignTerm inner = expression();
            expect(")");
            return inner;
        }
        if (take("#"))
            return tokens();
        if (const char c = m_in.peek(); (c >= '0' && c <= '9') || c == '.')
            return number();
        if (take("when"))
            return cases("when", "ever");
        const std::string word = name(m_names.values);
        const std::string lower = asciiLower(word);
        if (m_scope == ForeignScope::Measure && take("{"))
            return statistic(lower);
        if (const auto value = m_names.values.find(word); value != m_names.values.end() && !sees("[") && !sees("("))
            return value->second;
        if (lower == "if" && !sees("["))
            return cases("if", "else");
        if (lower == "true" || lower == "false")
            return atomTerm(lower, Type::Condition);
        if (lower == "cap" && m_names.findPlace)
            return capacity();
        return sees("[") || sees("(") ? call(word) : atomTerm(quoteName(word), Type::Real, true);
    }

    ForeignTerm number() {
        const std::string_view rest = m_in.rest();
        std::size_t end = std::min(rest.find_first_not_of("0123456789."), rest.size());
        if (end + 1 < rest.size() && (rest[end] == 'e' || rest[end] == 'E') && rest[end + 1] != '{')
            end = std::min(rest.find_first_not_of("0123456789", end + 2), rest.size());
        const std::string text(rest.substr(0, end));
        if (!parseNumber(text))
            unexpected();
        m_in.advance(end);
        return atomTerm(text, parseInteger(text) ? Type::Integer : Type::Real);
    }

    /// GreatSPN allows hyphens in names, so the longest known name wins over a subtraction.
    template <typename Map>
    std::string name(const Map& known) {
        if (!isWordByte(m_in.peek()))
            unexpected();
        TextScanner ahead(m_in.rest().substr(0, 120));
        for (std::string word(ahead.word("-'.")); word.find('-') != std::string::npos; word.erase(word.rfind('-'))) {
            if (known.contains(word)) {
                m_in.advance(word.size());
                return word;
            }
        }
        return std::string(m_in.word("'."));
    }

    /// The place in PIPE's `(name)` or `(name,class)`.
    const Place& bracketedPlace() {
        expect("(");
        const std::string_view inside = m_in.rest().substr(0, m_in.rest().find(')'));
        const std::string word(trimmed(inside.substr(0, inside.find(','))));
        m_in.advance(inside.size());
        expect(")");
        const Place* place = m_net.places.find(m_names.findPlace(word));
        if (place == nullptr)
            throw Untranslatable{msg("There is no place '%1'.", abbreviated(word))};
        return *place;
    }

    ForeignTerm capacity() {
        const Formula& capacity = bracketedPlace().capacity;
        return atomTerm(capacity.empty() ? "0" : capacity, Type::Integer);
    }

    template <typename Map>
    std::string nodeName(const Map& known) {
        const std::string word = name(known);
        const auto found = known.find(word);
        if (found == known.end() && m_inStatistic)
            throw Untranslatable{msg("There is no place or transition '%1'.", abbreviated(word))};
        return quoteName(found == known.end() ? word : m_net.nameOf(found->second));
    }

    ForeignTerm tokens() {
        if (m_scope == ForeignScope::Measure)
            throw Untranslatable{msg("It counts tokens outside P{} and E{}.")};
        return atomTerm("#" + (m_names.findPlace ? quoteName(bracketedPlace().name) : nodeName(m_names.places)),
                        Type::Integer);
    }

    ForeignTerm call(const std::string& function) {
        const bool square = take("[");
        if (!square)
            expect("(");
        if (sees("\""))
            throw Untranslatable{msg("'%1' depends on code or data outside the file.", abbreviated(function))};
        std::vector<ForeignTerm> arguments;
        do
            arguments.push_back(expression());
        while (take(","));
        expect(square ? "]" : ")");
        return functionTerm(function, arguments);
    }

    /// `when c : a; when d : b; ever e;` and `IF c: a IF d: b ELSE e;`, after the first word.
    ForeignTerm cases(std::string_view next, std::string_view last) {
        std::vector<std::pair<ForeignTerm, ForeignTerm>> branches;
        do {
            if (std::ssize(branches) >= maxExpressionDepth)
                throw Untranslatable{msg("It is nested more than %1 levels deep.", maxExpressionDepth)};
            ForeignTerm condition = expression();
            expect(":");
            branches.emplace_back(std::move(condition), expression());
            take(";");
        } while (take(next));
        if (!take(last))
            unexpected();
        ForeignTerm term = expression();
        take(";");
        for (auto branch = branches.rbegin(); branch != branches.rend(); ++branch)
            term = choiceTerm(branch->first, branch->second, term);
        return term;
    }

    /// What follows `P{`, `E{` or `X{`.
    ForeignTerm statistic(const std::string& letter) {
        if (letter != "p" && letter != "e" && letter != "x")
            unexpected();
        m_scope = ForeignScope::Marking;
        m_inStatistic = true;
        const FormulaText text =
            letter == "x" ? FormulaText{"X{" + nodeName(m_names.transitions) + "}"} : mean(letter == "p" ? "P" : "E");
        expect("}");
        m_scope = ForeignScope::Measure;
        return {text, text, Type::Real};
    }

    FormulaText mean(const std::string& letter) {
        const TextScanner start = m_in;
        ForeignTerm value = expression(Binding::Or, letter == "E");
        if (take("/") || take("if")) {
            const ForeignTerm condition = expression();
            if (condition.type == Type::Condition) {
                const ForeignTerm masked = choiceTerm(condition, value, atomTerm("0", Type::Integer));
                return infix(applied("E", {masked.real}, "{}"), "/", applied("P", {condition.real}, "{}"),
                             Binding::Product);
            }
            m_in = start;
            value = expression();
        }
        return applied(letter, {value.real}, "{}");
    }

    TextScanner m_in;
    ForeignScope m_scope;
    const Net& m_net;
    const ForeignNames& m_names;
    bool m_inStatistic = false;
    int m_depth = 0;
};

} // namespace

ForeignTerm parseForeignFormula(std::string_view text, ForeignScope scope, const Net& net, const ForeignNames& names) {
    if (text.size() > maxExpressionBytes)
        throw Untranslatable{msg("It is longer than %1 bytes. Split it up.", maxExpressionBytes)};
    return ForeignParser(text, scope, net, names).parse();
}

} // namespace tangible
