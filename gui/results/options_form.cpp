#include "gui/results/options_form.h"

#include "core/analysis/assignment.h"
#include "core/support/text.h"
#include "gui/support/strings.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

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

void askForOptions(QWidget* window, QObject& owner, const Analysis& analysis, const Options& options,
                   const std::function<void(const Options&)>& run) {
    for (QDialog* earlier : window->findChildren<QDialog*>(QStringLiteral("optionsDialog")))
        earlier->close();
    auto* dialog = new QDialog(window);
    dialog->setObjectName(QStringLiteral("optionsDialog"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(translated(analysis.title));
    auto* form = new OptionsForm(analysis, OptionsForm::Help::Shown);
    form->setOptions(options);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* start = buttons->addButton(OptionsForm::tr("Run"), QDialogButtonBox::AcceptRole);
    start->setEnabled(form->isComplete());
    QLabel* description = helpLabel(analysis.description);
    description->setForegroundRole(QPalette::WindowText);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(description);
    column->addWidget(form);
    column->addStretch();
    column->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    start->setDefault(true);

    QObject::connect(form, &OptionsForm::edited, start, [form, start] { start->setEnabled(form->isComplete()); });
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, &owner, [form, run] { run(form->options()); });
    QObject::connect(&owner, &QObject::destroyed, dialog, &QDialog::reject);
    constexpr int width = 520;
    dialog->resize(width, column->totalHeightForWidth(width));
    dialog->show();
}

} // namespace tangible::gui

#include "moc_options_form.cpp"
