#include "core/formats/program/lines.h"

#include "core/expression/syntax.h"
#include "core/formats/text/position.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible::program {
namespace {

constexpr std::size_t longestLine = 10'000;
constexpr std::size_t longestName = 100;

bool isKeyword(const Lexeme& word) {
    return word.kind == Lexeme::Kind::Word && std::ranges::count(keywords(), asciiLower(word.text)) > 0;
}

} // namespace

const std::vector<std::string>& keywords() {
    static const std::vector<std::string> all{"alt",  "case",   "chan", "chance", "delay", "downto", "else",
                                              "end",  "for",    "if",   "par",    "proc",  "random", "range",
                                              "rate", "repeat", "seq",  "skip",   "stop",  "time",   "times",
                                              "to",   "until",  "var",  "weight", "when",  "while",  "work"};
    return all;
}

void reject(std::string_view text, std::size_t offset, Message what) {
    throw ReadFailure{errorAt(text, offset, std::move(what))};
}

Message suggestion(const std::string& word, const std::vector<std::string>& candidates, Message otherwise) {
    const auto nearest = nearestWord(word, candidates);
    return nearest ? msg("Did you mean '%1'?", *nearest) : std::move(otherwise);
}

void Lines::split(std::size_t begin, std::size_t end) {
    // A no-break space, as text copied from a document has, is a blank like any other.
    std::string line(m_text.substr(begin, end - begin));
    for (std::size_t at = 0; (at = line.find("\xC2\xA0", at)) != std::string::npos;)
        line.replace(at, 2, "  ");
    const auto addCode = [&](std::size_t from, std::size_t to) {
        for (Lexeme word : lex(std::string_view(line).substr(from, to - from))) {
            word.offset += begin + from;
            if (word.kind == Lexeme::Kind::Quoted || word.kind == Lexeme::Kind::OpenQuote)
                failAt(word.offset, msg("A name in a program has only letters, digits and '_', and no backquotes."));
            if (word.text.starts_with("\xE2\x80"))
                failAt(word.offset, msg("This is a typographic character. Write plain quotes (\") and hyphens."));
            if (word.kind != Lexeme::Kind::End)
                m_words.push_back(std::move(word));
        }
    };
    std::size_t at = 0;
    for (std::size_t quote = 0; (quote = line.find('"', at)) < line.find("--", at);) {
        addCode(at, quote);
        std::string content;
        for (at = quote + 1; at < line.size(); ++at) {
            if (line[at] == '"' && line.compare(at, 2, "\"\"") != 0)
                break;
            content += line[at];
            at += line[at] == '"' ? 1 : 0;
        }
        if (at >= line.size())
            failAt(begin + quote, msg("The closing quote is missing. Text must end on the line where it starts."));
        m_words.push_back({Lexeme::Kind::Quoted, content, begin + quote, ++at - quote});
    }
    addCode(at, std::min(line.find("--", at), line.size()));
    const std::size_t last = m_words.empty() ? begin : m_words.back().offset + m_words.back().length;
    m_words.push_back({Lexeme::Kind::End, {}, last, 0});
}

bool Lines::advance() {
    while (m_next < m_text.size()) {
        const std::size_t begin = m_next;
        const std::size_t end = std::min(m_text.find('\n', begin), m_text.size());
        m_next = end + 1;
        ++m_number;
        if (end - begin > longestLine)
            failAt(begin, msg("The line is longer than the limit of %1 bytes. Split it up.", longestLine));
        m_words.clear();
        m_at = 0;
        split(begin, end);
        if (!atEnd())
            return true;
    }
    return false;
}

bool Lines::sees(std::string_view word, std::size_t ahead) const {
    const Lexeme& next = m_words[std::min(m_at + ahead, m_words.size() - 1)];
    return next.is(word) || (next.kind == Lexeme::Kind::Word && asciiLower(next.text) == word);
}

bool Lines::seesName() const {
    return m_words[m_at].kind == Lexeme::Kind::Word && !isKeyword(m_words[m_at]);
}

bool Lines::seesNumber(std::size_t ahead) const {
    return m_at + ahead < m_words.size() && m_words[m_at + ahead].kind == Lexeme::Kind::Number;
}

bool Lines::accept(std::string_view word) {
    const bool found = sees(word);
    m_at += found ? 1 : 0;
    return found;
}

void Lines::expect(std::string_view word) {
    if (!accept(word))
        failExpecting("'" + std::string(word) + "'");
}

void Lines::expectEnd() const {
    if (sees(",") && seesNumber(1))
        fail(msg("A comma is not expected here. Write decimals with a point, as in 0.5."));
    if (!atEnd())
        fail(msg("'%1' is not expected here. Write one statement a line, and start a comment with '--'.",
                 abbreviated(m_words[m_at].text, 24)));
}

Piece Lines::name() {
    const Lexeme& word = m_words[m_at];
    if (isKeyword(word) || (seesName() && quoteName(word.text) != word.text))
        fail(msg("'%1' is a word of the language and cannot be a name. Choose another.", word.text));
    if (!seesName())
        failExpecting(msg("a name"));
    if (word.text.size() > longestName)
        fail(msg("The name is longer than the limit of %1 bytes. Shorten it.", longestName));
    ++m_at;
    return {word.text, word.offset};
}

std::string Lines::text() {
    if (!seesText())
        failExpecting(msg("text in double quotes"));
    return m_words[m_at++].text;
}

Piece Lines::phrase() {
    Piece piece{.offset = offset()};
    for (int depth = 0; !atEnd(); ++m_at) {
        const Lexeme& word = m_words[m_at];
        depth += word.is("(") || word.is("{") ? 1 : word.is(")") || word.is("}") ? -1 : 0;
        if (depth < 0 || (depth == 0 && (isKeyword(word) || word.is(","))))
            break;
        piece.text.resize(word.offset - piece.offset, ' ');
        piece.text += m_text.substr(word.offset, word.length);
    }
    return piece;
}

Piece Lines::expression() {
    const Piece piece = phrase();
    if (piece.empty())
        failExpecting(msg("an expression"));
    if (const auto error = parseExpression(piece.text).error)
        failAt(piece.offset + error->offset, error->message);
    return piece;
}

std::pair<std::string, std::string> Lines::setting() {
    if (m_words[m_at].kind != Lexeme::Kind::Word)
        failExpecting(msg("the name of an option"));
    std::string key = m_words[m_at].text;
    for (++m_at; !atEnd() && offset() == m_words[m_at - 1].offset + m_words[m_at - 1].length; ++m_at)
        key += m_words[m_at].text;
    const bool quoted = seesText() && m_at + 2 == m_words.size();
    std::string value = quoted ? text() : std::string(m_text.substr(offset(), m_words.back().offset - offset()));
    m_at = m_words.size() - 1;
    return {std::move(key), std::move(value)};
}

void Lines::failAt(std::size_t offset, Message what) const {
    reject(m_text, offset, std::move(what));
}

void Lines::failExpecting(const Message& wanted) const {
    fail(atEnd() ? msg("The line ends too early: %1 is missing.", wanted)
                 : msg("'%1' stands where %2 is expected.", abbreviated(m_words[m_at].text, 24), wanted));
}

} // namespace tangible::program
