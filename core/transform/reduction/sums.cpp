#include "core/transform/reduction/sums.h"

#include "core/expression/rewriting.h"
#include "core/support/text.h"

#include <cmath>

namespace tangible::reduction {

Sum operator+(const Sum& a, const Sum& b) {
    Sum sum{.constant = a.constant + b.constant};
    sum.terms.reserve(a.terms.size() + b.terms.size());
    auto other = b.terms.begin();
    for (Sum::Term term : a.terms) {
        while (other != b.terms.end() && other->atom < term.atom)
            sum.terms.push_back(*other++);
        if (other != b.terms.end() && other->atom == term.atom)
            term.times += other++->times;
        if (term.times != 0)
            sum.terms.push_back(term);
    }
    sum.terms.insert(sum.terms.end(), other, b.terms.end());
    return sum;
}

Sum operator-(const Sum& a, const Sum& b) {
    return a + -1 * b;
}

Sum operator*(double factor, Sum sum) {
    if (factor == 0)
        return {};
    for (Sum::Term& term : sum.terms)
        term.times *= factor;
    sum.constant = sum.constant * factor + 0.0; // Never -0.
    return sum;
}

Sum negation(const Sum& condition) {
    return Sum::number(-1) - condition;
}

Atoms::Atoms(const CompiledNet& net) : m_scope(*net.source, m_ignored), m_places(net.places.size()) {
    for (const CompiledPlace& place : net.places)
        static_cast<void>(intern(tokensOf(place.name), Kind::Count));
}

Sum Atoms::intern(const Formula& text, Kind kind) {
    if (const auto known = m_known.find({text, kind}); known != m_known.end())
        return Sum::of(known->second);
    constexpr std::size_t longest = 20'000;
    ExpressionError error;
    auto program = m_scope.compile(text, FormulaScope::Marking, error);
    // A constant that is undefined here may stand where the net never evaluates it.
    if (!program || (text.size() > longest && m_entries.size() >= m_places))
        throw Refusal{{Status::NotApplicable,
                       msg("The formula '%1', which the reduction needs, is too long or has no value. Simplify the "
                           "guards, weights and multiplicities that it comes from.",
                           abbreviated(text))}};
    if (program->isConstant() && namesIn(text).empty())
        return Sum::number(kind == Kind::Truth ? program->constant() != 0 : program->constant());
    const auto atom = static_cast<Atom>(m_entries.size());
    m_entries.push_back({text, kind, parseExpression(text).syntax, std::move(*program), readsMarking(text)});
    m_known.emplace(std::pair(text, kind), atom);
    return Sum::of(atom);
}

double Atoms::value(const Sum& sum, const TokenCount* marking) const {
    double total = sum.constant;
    for (const Sum::Term& term : sum.terms) {
        if (isPlace(term.atom)) {
            total += term.times * marking[term.atom];
            continue;
        }
        const Entry& entry = m_entries[term.atom];
        const double value = entry.program(marking);
        const bool exact = entry.kind == Kind::Real || std::isnan(value);
        total += term.times * (exact ? value : entry.kind == Kind::Truth ? value != 0 : std::round(value));
    }
    return total;
}

Formula Atoms::text(const Sum& sum) const {
    if (sum.terms.size() == 1 && sum.terms[0].times == 1 && sum.constant == 0)
        return m_entries[sum.terms[0].atom].text;
    Formula out;
    const auto append = [&out](double times, const Formula& what) {
        out += times < 0 ? (out.empty() ? "-" : " - ") : (out.empty() ? "" : " + ");
        const Formula size = formatNumber(std::abs(times));
        out += what.empty() ? size : size == "1" ? what : size + " * " + what;
    };
    for (const double sign : {1, -1}) {
        for (const Sum::Term& term : sum.terms)
            if (term.times * sign > 0)
                append(term.times, asFactor(m_entries[term.atom].text));
        if (sum.constant * sign > 0)
            append(sum.constant, "");
    }
    return out.empty() ? "0" : out;
}

Formula Atoms::conditionText(const Sum& condition) const {
    if (condition.terms.size() == 1 && m_entries[condition.terms[0].atom].kind == Kind::Truth) {
        const Formula& truth = m_entries[condition.terms[0].atom].text;
        return condition.terms[0].times > 0 ? asConjunct(truth) : "!" + asOperand(truth);
    }
    Sum more;
    Sum less;
    for (const Sum::Term& term : condition.terms)
        (term.times > 0 ? more : less).terms.push_back({term.atom, std::abs(term.times)});
    if (more.isNumber())
        return asCompared(text(less)) + " <= " + formatNumber(condition.constant);
    const auto side = [this](const Sum& sum) { return asCompared(text(sum)); };
    if (condition.constant == -1 && !less.isNumber())
        return side(more) + " > " + side(less);
    less.constant = -condition.constant;
    return side(more) + " >= " + side(less);
}

} // namespace tangible::reduction
