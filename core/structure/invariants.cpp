#include "core/structure/invariants.h"

#include "core/expression/syntax.h"

#include <algorithm>
#include <cmath>

namespace tangible {
namespace {

void appendTerm(std::string& sum, const mpz_class& times, const std::string& symbol) {
    if (times == 0)
        return;
    if (!sum.empty())
        sum += times > 0 ? " + " : " - ";
    else if (times < 0)
        sum += '-';
    const mpz_class size = abs(times);
    if (size != 1 || symbol.empty())
        sum += size.get_str() + (symbol.empty() ? "" : " ");
    sum += symbol;
}

template <typename Node>
std::string namedSum(const std::vector<Node>& nodes, const Semiflow& semiflow) {
    std::string sum;
    for (const auto& term : semiflow)
        appendTerm(sum, term.value, quoteName(nodes[term.index].name));
    return sum;
}

std::optional<std::int64_t> wholeMultiple(const Syntax& number, std::int64_t times) {
    const double product = number.number * static_cast<double>(times);
    if (number.kind != Syntax::Kind::Number || number.number != std::floor(number.number) ||
        std::abs(product) > maxTokens)
        return std::nullopt;
    return static_cast<std::int64_t>(product);
}

} // namespace

mpz_class tokenSum(const Semiflow& semiflow, const Marking& marking) {
    mpz_class sum;
    for (const auto& term : semiflow)
        sum += term.value * marking[term.index];
    return sum;
}

std::string placeSum(const CompiledNet& net, const Semiflow& semiflow) {
    return namedSum(net.places, semiflow);
}

std::string transitionSum(const CompiledNet& net, const Semiflow& semiflow) {
    return namedSum(net.transitions, semiflow);
}

/// False if the expression is not a sum of whole multiples of names.
bool InvariantWriter::collect(const Syntax& syntax, std::int64_t times, std::vector<Summand>& sum) {
    if (syntax.kind == Syntax::Kind::Name) {
        sum.push_back({quoteName(syntax.text), times});
        return true;
    }
    if (const auto whole = wholeMultiple(syntax, times)) {
        sum.push_back({"", *whole});
        return true;
    }
    if (syntax.kind != Syntax::Kind::Chain)
        return false;
    if (syntax.operators == std::vector{Operator::Multiply}) {
        for (const std::size_t side : {0U, 1U})
            if (const auto whole = wholeMultiple(syntax.operands[side], times))
                return collect(syntax.operands[1 - side], *whole, sum);
    }
    for (std::size_t i = 0; i < syntax.operands.size(); ++i) {
        const Operator sign = i == 0 ? Operator::Add : syntax.operators[i - 1];
        if ((sign != Operator::Add && sign != Operator::Subtract) ||
            !collect(syntax.operands[i], sign == Operator::Add ? times : -times, sum))
            return false;
    }
    return true;
}

InvariantWriter::InvariantWriter(const CompiledNet& net) : m_net(&net), m_tokens(net.places.size()) {
    for (std::size_t p = 0; p < net.places.size(); ++p) {
        const Formula& tokens = net.source->places[p].tokens;
        if (namesIn(tokens).empty())
            m_tokens[p] = {{"", net.initialMarking[p]}};
        else if (!collect(parseExpression(tokens).syntax, 1, m_tokens[p]))
            m_tokens[p] = {{"(" + tokens + ")", 1}};
    }
}

std::string InvariantWriter::equation(const Semiflow& semiflow) const {
    std::vector<std::pair<std::string, mpz_class>> total;
    for (const auto& term : semiflow) {
        for (const Summand& summand : m_tokens[term.index]) {
            auto at = std::ranges::find_if(total, [&](const auto& known) { return known.first == summand.symbol; });
            if (at == total.end())
                at = total.emplace(total.end(), summand.symbol, 0);
            at->second += term.value * summand.times;
        }
    }
    std::ranges::stable_sort(total, {},
                             [](const auto& term) { return std::pair(term.second < 0, term.first.empty()); });
    std::string right;
    for (const auto& [symbol, times] : total)
        appendTerm(right, times, symbol);
    return placeSum(*m_net, semiflow) + (m_net->semantics == Semantics::Race ? " = " : " ≤ ") +
           (right.empty() ? "0" : right);
}

std::vector<std::optional<mpz_class>> placeBounds(const Skeleton& skeleton, const std::vector<Semiflow>& semiflows) {
    std::vector<std::optional<mpz_class>> bounds(skeleton.ownPlaceCount());
    for (PlaceIndex p = skeleton.ownPlaceCount(); p < skeleton.placeCount(); ++p)
        bounds[skeleton.ownPlace(p)] = skeleton.net().places[skeleton.ownPlace(p)].capacity;
    mpz_class bound;
    for (const Semiflow& semiflow : semiflows) {
        const mpz_class tokens = tokenSum(semiflow, skeleton.initialMarking());
        for (const auto& term : semiflow) {
            if (term.index >= bounds.size())
                break;
            bound = tokens / term.value;
            if (std::optional<mpz_class>& least = bounds[term.index]; !least || bound < *least)
                least = bound;
        }
    }
    return bounds;
}

std::vector<std::uint32_t> uncovered(const std::vector<Semiflow>& semiflows, std::size_t rows) {
    std::vector<bool> covered(rows);
    for (const Semiflow& semiflow : semiflows)
        for (const auto& term : semiflow)
            covered[term.index] = true;
    std::vector<std::uint32_t> left;
    for (std::uint32_t row = 0; row < rows; ++row)
        if (!covered[row])
            left.push_back(row);
    return left;
}

} // namespace tangible
