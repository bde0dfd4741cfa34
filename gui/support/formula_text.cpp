#include "gui/support/formula_text.h"

#include "core/support/text.h"
#include "gui/support/strings.h"

#include <algorithm>
#include <vector>

namespace tangible::gui {

Formula typedFormula(const QString& text) {
    QString formula = text.trimmed();
    std::vector<bool> takesArguments{false};
    QString word;
    bool wordEnded = false;
    bool quoted = false;
    for (qsizetype i = 0; i < formula.size(); ++i) {
        const bool decimalComma = formula[i] == u',' && !quoted && !takesArguments.back() && !wordEnded &&
                                  i + 1 < formula.size() && formula[i + 1].isDigit() && !word.isEmpty() &&
                                  std::all_of(word.cbegin(), word.cend(), [](QChar c) { return c.isDigit(); });
        if (decimalComma)
            formula[i] = u'.';
        const QChar c = formula[i];
        quoted = quoted != (c == u'`');
        if (quoted || c.isSpace()) {
            wordEnded = true;
        } else if (c.isLetterOrNumber() || c == u'_' || c == u'.') {
            if (std::exchange(wordEnded, false))
                word.clear();
            word += c;
        } else {
            if (c == u'(')
                takesArguments.push_back(word == u"min" || word == u"max" || word == u"copy");
            else if (c == u')' && takesArguments.size() > 1)
                takesArguments.pop_back();
            word.clear();
        }
    }
    return formula.toStdString();
}

const FormulaChecker& FormulaContext::checker() const {
    if (!m_checker)
        m_checker.emplace(*m_net);
    return *m_checker;
}

QString valueNote(const Formula& formula, const FormulaPreview& preview) {
    if (preview.error || !preview.value || parseNumber(formula))
        return {};
    return QStringLiteral("= ") + qs(formatNumber(*preview.value, 6));
}

} // namespace tangible::gui
