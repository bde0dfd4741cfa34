#include "gui/experiments/experiment_form.h"

#include "core/analysis/assignment.h"
#include "gui/analysis/analysis_session.h"
#include "gui/analysis/options_form.h"
#include "gui/document/net_document.h"
#include "gui/experiments/quantity_field.h"
#include "gui/experiments/vary_row.h"
#include "gui/support/strings.h"

#include <QComboBox>
#include <QFormLayout>

#include <algorithm>

namespace tangible::gui {

ExperimentForm::ExperimentForm(NetDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_kind(new QComboBox), m_form(new QFormLayout(this)) {
    m_kind->setObjectName(QStringLiteral("experiment.kind"));
    m_kind->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const QList<std::pair<QString, QString>> kinds{{tr("Figures against parameters"), "sweep"},
                                                   {tr("Sensitivity to the rates"), "sensitivity"},
                                                   {tr("Figures over time"), "transient"},
                                                   {tr("Time until a condition"), "passage"}};
    for (const auto& [title, analysis] : kinds)
        if (availableAnalysis(analysis.toStdString()))
            m_kind->addItem(title, analysis);
    m_form->setContentsMargins(8, 2, 6, 2);
    m_form->setVerticalSpacing(3);
    m_form->addRow(tr("Kind"), m_kind);
    connect(m_kind, &QComboBox::activated, this, &ExperimentForm::chooseKind);
}

void ExperimentForm::chooseKind() {
    m_drafts[m_analysis] = options();
    const std::string analysis = m_kind->currentData().toString().toStdString();
    setRequest(analysis, m_drafts[analysis]);
}

void ExperimentForm::setRequest(const std::string& analysis, const Options& options) {
    m_analysis = analysis;
    m_drafts[analysis] = options;
    if (m_kind->findData(qs(analysis)) < 0)
        m_kind->addItem(qs(analysis), qs(analysis));
    m_kind->setCurrentIndex(m_kind->findData(qs(analysis)));
    // A field may be the sender of the signal that led here.
    while (m_form->rowCount() > 1) {
        const QFormLayout::TakeRowResult row = m_form->takeRow(1);
        for (QLayoutItem* item : {row.labelItem, row.fieldItem})
            if (item) {
                item->widget()->hide();
                item->widget()->deleteLater();
                delete item;
            }
    }
    m_axes.clear();
    m_quantities = {};
    m_choice = {};
    m_options = nullptr;
    if (analysis == "sweep") {
        addSweepFields();
    } else if (analysis == "sensitivity") {
        addSensitivityFields();
    } else {
        addOptionFields();
    }
    emit edited();
}

void ExperimentForm::addSweepFields() {
    std::vector<std::string> axes = m_drafts[m_analysis]["vary"];
    axes.resize(std::max<std::size_t>(1, axes.size()));
    for (const std::string& axis : axes) {
        auto* row = new VaryRow(m_document, axis);
        connect(row, &VaryRow::edited, this, &ExperimentForm::edited);
        connect(row, &VaryRow::submitted, this, &ExperimentForm::submitted);
        connect(row, &VaryRow::additionRequested, this, &ExperimentForm::addAxis);
        connect(row, &VaryRow::removalRequested, this, [this, index = m_axes.size()] { removeAxis(index); });
        m_form->addRow(m_axes.empty() ? tr("Vary") : tr("and"), row);
        m_axes.push_back(row);
    }
    addQuantities(tr("Show"), "show");
    QList<std::pair<QString, QString>> methods{{tr("Exact solution"), "solve"},
                                               {tr("Simulation"), "simulate"},
                                               {tr("Bounds"), "bounds"},
                                               {tr("Count the markings only"), "states"}};
    methods.removeIf([](const auto& method) { return !availableAnalysis(method.second.toStdString()); });
    addChoice(tr("Method"), "with", methods);
}

void ExperimentForm::addSensitivityFields() {
    addQuantities(tr("Of"), "of");
    addChoice(tr("Rank", "a verb: what to put in order"), "by",
              {{tr("Parameters, if there are any"), QString()}, {tr("Transitions"), "transitions"}});
}

void ExperimentForm::addOptionFields() {
    const Analysis* entry = availableAnalysis(m_analysis);
    if (!entry)
        return;
    m_options = new OptionsForm(*entry, OptionsForm::Help::InToolTips);
    m_options->setOptions(m_drafts[m_analysis]);
    connect(m_options, &OptionsForm::edited, this, &ExperimentForm::edited);
    connect(m_options, &OptionsForm::submitted, this, &ExperimentForm::submitted);
    m_form->addRow(m_options);
}

void ExperimentForm::addQuantities(const QString& label, const std::string& option) {
    auto* field =
        new QuantityField(m_document, option == "show" ? QuantityField::Count::Many : QuantityField::Count::One);
    field->setQuantities(m_drafts[m_analysis][option]);
    connect(field, &QuantityField::edited, this, &ExperimentForm::edited);
    connect(field, &QuantityField::submitted, this, &ExperimentForm::submitted);
    m_form->addRow(label, field);
    m_quantities = {option, field};
}

/// The first choice is the analysis's default, and is not written.
void ExperimentForm::addChoice(const QString& label, const std::string& option,
                               const QList<std::pair<QString, QString>>& choices) {
    auto* box = new QComboBox;
    box->setObjectName("experiment." + qs(option));
    for (const auto& [title, value] : choices)
        box->addItem(title, value);
    for (const std::string& given : m_drafts[m_analysis][option]) {
        if (box->findData(qs(given)) < 0)
            box->addItem(qs(given), qs(given));
        box->setCurrentIndex(box->findData(qs(given)));
    }
    connect(box, &QComboBox::activated, this, &ExperimentForm::edited);
    m_form->addRow(label, box);
    m_choice = {option, box};
}

Options ExperimentForm::options() const {
    if (m_options)
        return m_options->options();
    Options all = m_drafts.at(m_analysis);
    const auto put = [&all](const std::string& option, std::vector<std::string> values) {
        std::erase(values, std::string());
        all.erase(option);
        if (!values.empty())
            all[option] = std::move(values);
    };
    if (!m_axes.empty()) {
        std::vector<std::string> axes(m_axes.size());
        std::transform(m_axes.begin(), m_axes.end(), axes.begin(), [](const VaryRow* row) { return row->axis(); });
        put("vary", axes);
    }
    if (m_quantities.second)
        put(m_quantities.first, m_quantities.second->quantities());
    if (const QComboBox* box = m_choice.second)
        put(m_choice.first, {box->currentIndex() > 0 ? box->currentData().toString().toStdString() : std::string()});
    return all;
}

void ExperimentForm::addAxis() {
    Options next = options();
    std::vector<std::string>& axes = next["vary"];
    const Net& net = m_document.net();
    const auto unused = std::find_if(net.parameters.begin(), net.parameters.end(), [&axes](const Parameter& parameter) {
        return std::none_of(axes.begin(), axes.end(), [&parameter](const std::string& axis) {
            const std::vector<NameUse> uses = namesIn(axis.substr(0, axis.rfind('=')));
            return std::any_of(uses.begin(), uses.end(),
                               [&parameter](const NameUse& use) { return use.name == parameter.name; });
        });
    });
    axes.push_back(unused == net.parameters.end()
                       ? std::string()
                       : quoteName(unused->name) + "=" + suggestValues(net, unused->name, Spacing::List));
    setRequest("sweep", next);
}

void ExperimentForm::removeAxis(std::size_t index) {
    Options next = options();
    next["vary"].clear();
    for (std::size_t row = 0; row < m_axes.size(); ++row)
        if (row != index)
            next["vary"].push_back(m_axes[row]->axis());
    setRequest("sweep", next);
}

} // namespace tangible::gui

#include "moc_experiment_form.cpp"
