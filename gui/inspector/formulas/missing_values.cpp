#include "gui/inspector/formulas/missing_values.h"

#include "core/support/text.h"
#include "gui/document/typing.h"
#include "gui/inspector/properties/property.h"
#include "gui/support/expression_edit.h"
#include "gui/support/strings.h"
#include "gui/workbench/document_panel.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace tangible::gui {
namespace {

constexpr std::size_t mostValuesAsked = 15;

std::vector<ElementRef> parametersWithoutValue(const Net& net) {
    std::vector<ElementRef> found;
    for (const Parameter& parameter : net.parameters)
        if (trimmed(parameter.value).empty() && found.size() < mostValuesAsked)
            found.emplace_back(parameter.id);
    return found;
}

struct OpenValuesDialog {
    QPointer<QDialog> dialog{};
};

class MissingValuesDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(MissingValuesDialog)
public:
    MissingValuesDialog(NetDocument& document, QWidget* parent) : QDialog(parent), m_document(document) {
        setObjectName("missingValues");
        setWindowTitle(tr("Parameter Values"));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        auto* form = new QFormLayout(this);
        form->addRow(new QLabel(tr("The net cannot be played or analysed until these have values.")));
        for (const ElementRef parameter : parametersWithoutValue(document.net())) {
            auto* field = new ExpressionEdit;
            field->setContext(document.formulas(), FormulaScope::Constant);
            QLabel* label = newMutedLabel(qs(abbreviated(document.net().nameOf(parameter))));
            label->setWordWrap(false);
            field->setAccessibleName(label->text());
            form->addRow(label, field);
            m_fields.emplace_back(parameter, field);
            connect(field, &QLineEdit::textChanged, this,
                    [this, buttons] { buttons->button(QDialogButtonBox::Ok)->setEnabled(isComplete()); });
            connect(field, &QLineEdit::textEdited, this,
                    [this] { Typing::of(m_document).hold(*this, m_document, values(), [this] { enterValues(); }); });
        }
        form->addRow(buttons);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
        connect(buttons, &QDialogButtonBox::accepted, this, &MissingValuesDialog::apply);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(this, &QDialog::rejected, &Typing::of(document), [this] { Typing::of(m_document).release(this); });
        connect(&document, &QObject::destroyed, this, &QDialog::reject);
    }

    /// Runs `then` once the values are given. Does nothing if none is missing.
    static void ask(Workbench& workbench, NetDocument* document, const std::function<void()>& then) {
        QPointer<QDialog>& dialog = workbench.services().obtain<OpenValuesDialog>().dialog;
        if (!document || parametersWithoutValue(document->net()).empty() || (dialog && dialog->isVisible()))
            return;
        dialog = new MissingValuesDialog(*document, workbench.window());
        connect(dialog, &QDialog::accepted, document, then, Qt::QueuedConnection);
        dialog->show();
    }

    static void announce(Workbench& workbench, NetDocument* document) {
        QStringList names;
        for (const ElementRef parameter : parametersWithoutValue(document->net()))
            names << qs(abbreviated(document->net().nameOf(parameter)));
        if (names.isEmpty())
            return;
        workbench.showNotice(document,
                             {"values",
                              Notice::Tone::Information,
                              tr("These parameters have no value yet: %1.").arg(names.join(", ")),
                              {{tr("Enter Values…"), [&workbench, document] { ask(workbench, document, [] {}); }}}});
        connect(document, &NetDocument::modeChanged, document, [&workbench, document](Mode mode) {
            if (mode == Mode::Play)
                ask(workbench, document, [document] { document->setMode(Mode::Play); });
        });
        connect(document, &NetDocument::changed, document, [&workbench, document] {
            if (parametersWithoutValue(document->net()).empty())
                workbench.showNotice(document, {"values"});
        });
    }

private:
    [[nodiscard]] bool isComplete() const {
        return std::all_of(m_fields.begin(), m_fields.end(), [](const auto& entry) {
            return !entry.second->formula().empty() && entry.second->errorText().isEmpty();
        });
    }

    [[nodiscard]] Typing::Apply values() const {
        return [this](Net& net) {
            for (const auto& [element, field] : m_fields)
                if (Parameter* parameter = net.parameters.find({element.value}); parameter && !field->text().isEmpty())
                    parameter->value = field->formula();
            return QString();
        };
    }

    void enterValues() {
        Typing::of(m_document).release(this);
        m_document.edit(tr("Set Parameters"), values());
    }

    void apply() {
        enterValues();
        setObjectName(QString());
        accept();
    }

    NetDocument& m_document;
    std::vector<std::pair<ElementRef, ExpressionEdit*>> m_fields;
};

} // namespace

void askForMissingValues(Workbench& workbench) {
    QObject::connect(&workbench, &Workbench::documentOpened, &workbench,
                     [&workbench](NetDocument* document) { MissingValuesDialog::announce(workbench, document); });
    QObject::connect(&workbench, &Workbench::analysisRequested, &workbench,
                     [&workbench](NetDocument* document, const QString& analysis, const Options& options) {
                         MissingValuesDialog::ask(workbench, document, [&workbench, document, analysis, options] {
                             emit workbench.analysisRequested(document, analysis, options);
                         });
                     });
}

} // namespace tangible::gui
