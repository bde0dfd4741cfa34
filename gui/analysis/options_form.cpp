#include "gui/analysis/options_form.h"

#include "core/analysis/assignment.h"
#include "core/support/text.h"
#include "gui/support/strings.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>

namespace tangible::gui {
namespace {

QString optionLabel(const OptionSpec& spec) {
    const std::map<std::string, QString> known{
        {"time", OptionsForm::tr("Times")},          {"until", OptionsForm::tr("Until")},
        {"tolerance", OptionsForm::tr("Tolerance")}, {"distributions", OptionsForm::tr("Token distributions")},
        {"seed", OptionsForm::tr("Seed")},           {"confidence", OptionsForm::tr("Confidence")},
        {"precision", OptionsForm::tr("Precision")}, {"max-firings", OptionsForm::tr("Most firings")}};
    if (const auto found = known.find(spec.name); found != known.end())
        return found->second;
    const QString words = qs(spec.name).replace(QLatin1Char('-'), QLatin1Char(' '));
    return words.left(1).toUpper() + words.mid(1);
}

QLabel* helpLabel(const Message& help) {
    auto* label = new QLabel(translated(help));
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setContentsMargins(0, 0, 0, 6);
    return label;
}

} // namespace

OptionsForm::OptionsForm(const Analysis& analysis, Help help, QWidget* parent)
    : QWidget(parent), m_specs(analysis.options) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    for (const OptionSpec& spec : m_specs) {
        QWidget* field = nullptr;
        if (spec.kind == OptionSpec::Kind::Switch) {
            field = m_switches[spec.name] = new QCheckBox(optionLabel(spec));
            connect(m_switches[spec.name], &QCheckBox::clicked, this, &OptionsForm::edited);
            form->addRow(QString(), field);
        } else {
            auto* line = m_fields[spec.name] = new QLineEdit;
            line->setPlaceholderText(!spec.required                  ? tr("optional")
                                     : spec.valueName == "TIMES"     ? tr("such as 1,5 or 0:10:0.5")
                                     : spec.valueName == "CONDITION" ? tr("such as #queue >= 4, or deadlock")
                                                                     : qs(spec.valueName));
            connect(line, &QLineEdit::textEdited, this, &OptionsForm::edited);
            connect(line, &QLineEdit::returnPressed, this, &OptionsForm::submitted);
            form->addRow(optionLabel(spec), field = line);
        }
        field->setObjectName("option." + qs(spec.name));
        field->setAccessibleDescription(translated(spec.help));
        if (help == Help::Shown)
            form->addRow(QString(), helpLabel(spec.help));
        else
            field->setToolTip(plainToolTip(translated(spec.help)));
    }
}

void OptionsForm::setOptions(const Options& options) {
    m_given = options;
    for (const auto& [name, box] : m_switches)
        box->setChecked(options.contains(name));
    for (const auto& [name, line] : m_fields)
        line->setText(options.contains(name) ? qs(join(options.at(name), "; ")) : QString());
}

Options OptionsForm::options() const {
    Options options = m_given;
    for (const OptionSpec& spec : m_specs) {
        options.erase(spec.name);
        if (spec.kind == OptionSpec::Kind::Switch) {
            if (m_switches.at(spec.name)->isChecked())
                options[spec.name] = {};
        } else if (const std::string text = m_fields.at(spec.name)->text().trimmed().toStdString(); !text.empty()) {
            options[spec.name] =
                spec.kind == OptionSpec::Kind::Repeated ? splitOutsideQuotes(text, ';') : std::vector{text};
        }
    }
    return options;
}

bool OptionsForm::isComplete() const {
    const Options given = options();
    return std::all_of(m_specs.begin(), m_specs.end(),
                       [&given](const OptionSpec& spec) { return !spec.required || given.contains(spec.name); });
}

} // namespace tangible::gui

#include "moc_options_form.cpp"
