#include "gui/experiments/vary_row.h"

#include "core/analysis/assignment.h"
#include "core/expression/syntax.h"
#include "gui/document/net_document.h"
#include "gui/experiments/suggestions.h"
#include "gui/support/panel_parts.h"
#include "gui/support/strings.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace tangible::gui {

VaryRow::VaryRow(NetDocument& document, const std::string& axis, QWidget* parent)
    : QWidget(parent), m_document(document), m_parameter(new QComboBox), m_values(new QLineEdit),
      m_menu(new QMenu(this)) {
    m_parameter->setObjectName(QStringLiteral("experiment.parameter"));
    m_parameter->setAccessibleName(tr("Parameter to vary"));
    m_parameter->setPlaceholderText(tr("Choose"));
    m_parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_parameter->setMinimumContentsLength(8);
    m_parameter->view()->setMinimumWidth(220);
    m_values->setObjectName(QStringLiteral("experiment.values"));
    m_values->setAccessibleName(tr("Values"));
    m_values->setPlaceholderText(tr("from:to:step"));
    m_values->setToolTip(tr("A range (1:10 or 0.5:2:0.1), a list (1, 2, 5) or a logarithmic range (log:0.1:10:9)"));
    setFocusProxy(m_parameter);
    QAction* forms = makeAction(this, "experiment.forms", tr("Kinds of Values, and More Parameters"), "results-choose");
    forms->setMenu(m_menu);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(m_parameter);
    row->addWidget(m_values, 1);
    row->addWidget(flatButton(forms));

    // An axis that is half filled in has only one of its sides.
    const std::size_t sign = std::min(axis.rfind('='), axis.size());
    const Assignment sides =
        splitAssignment(axis).value_or(Assignment{axis.substr(0, sign), axis.substr(std::min(sign + 1, axis.size()))});
    setAxis(sides.left, sides.right);
    connect(m_parameter, &QComboBox::activated, this, &VaryRow::chooseParameter);
    connect(m_values, &QLineEdit::textEdited, this, &VaryRow::edited);
    connect(m_values, &QLineEdit::returnPressed, this, &VaryRow::submitted);
    connect(m_menu, &QMenu::aboutToShow, this, &VaryRow::fillMenu);
    connect(&document, &NetDocument::changed, this, [this](const NetChange& change) {
        if (change.behaviour && isVisible())
            fillParameters();
    });
}

std::string VaryRow::axis() const {
    const std::string values = m_values->text().trimmed().toStdString();
    return m_names.empty() && values.empty() ? std::string() : m_names + "=" + values;
}

void VaryRow::setAxis(const std::string& names, const std::string& values) {
    m_names = names;
    m_values->setText(qs(values));
    m_values->setCursorPosition(0);
    fillParameters();
    emit edited();
}

void VaryRow::showEvent(QShowEvent* event) {
    fillParameters();
    QWidget::showEvent(event);
}

void VaryRow::fillParameters() {
    m_knobs = knobsOf(m_document.net());
    m_parameter->clear();
    int current = -1;
    for (const Knob& knob : m_knobs) {
        if (knob.element.kind == ElementKind::Parameter && knob.title == qs(unquotedName(m_names)))
            current = m_parameter->count();
        m_parameter->addItem(knob.title);
    }
    if (current < 0 && !m_names.empty()) {
        current = m_parameter->count();
        m_parameter->addItem(qs(m_names));
    }
    m_parameter->setCurrentIndex(current);
}

void VaryRow::chooseParameter(int index) {
    if (index < 0 || static_cast<std::size_t>(index) >= m_knobs.size())
        return;
    const std::string name = parameterFor(m_document, m_knobs[static_cast<std::size_t>(index)].element);
    const bool valuesCameFirst = m_names.empty() && !m_values->text().trimmed().isEmpty();
    if (quoteName(name) != m_names)
        setAxis(quoteName(name),
                valuesCameFirst ? m_values->text().toStdString() : suggestValues(m_document.net(), name));
}

void VaryRow::fillMenu() {
    deleteSubmenus(*m_menu);
    m_menu->clear();
    std::vector<std::string> names = splitOutsideQuotes(m_names, ',');
    std::transform(names.begin(), names.end(), names.begin(), unquotedName);
    const auto addSpacing = [this, &names](const QString& title, Spacing spacing) {
        m_menu
            ->addAction(title, this,
                        [this, names, spacing] {
                            setAxis(quoteName(names.front()), suggestValues(m_document.net(), names.front(), spacing));
                        })
            ->setEnabled(!names.empty());
    };
    addSpacing(tr("Range"), Spacing::Range);
    addSpacing(tr("List"), Spacing::List);
    addSpacing(tr("Logarithmic Range"), Spacing::Logarithmic);
    QMenu* tuples = m_menu->addMenu(tr("Tuples, Together with"));
    for (const Parameter& parameter : m_document.net().parameters) {
        if (std::find(names.begin(), names.end(), parameter.name) != names.end())
            continue;
        tuples->addAction(qs(parameter.name).replace(QLatin1Char('&'), QStringLiteral("&&")), this,
                          [this, names, name = parameter.name] {
                              std::vector<std::string> all = names;
                              all.push_back(name);
                              setAxis(m_names + "," + quoteName(name), suggestTuples(m_document.net(), all));
                          });
    }
    tuples->setEnabled(!names.empty() && !tuples->isEmpty());
    m_menu->addSeparator();
    m_menu->addAction(tr("Vary Another Parameter"), this, &VaryRow::additionRequested);
    m_menu->addAction(tr("Remove This Row"), this, &VaryRow::removalRequested);
}

} // namespace tangible::gui

#include "moc_vary_row.cpp"
