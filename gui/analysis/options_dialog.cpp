#include "gui/analysis/options_dialog.h"

#include "gui/analysis/analysis_session.h"
#include "gui/analysis/options_form.h"
#include "gui/support/strings.h"
#include "gui/workbench/document_panel.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace tangible::gui {
namespace {

struct OpenOptionsDialog {
    QPointer<QDialog> dialog{};
};

} // namespace

void requestWithOptions(Workbench& workbench, NetDocument& document, const Analysis& analysis) {
    QPointer<QDialog>& dialog = workbench.services().obtain<OpenOptionsDialog>().dialog;
    if (dialog)
        dialog->close();
    dialog = new QDialog(workbench.window());
    dialog->setObjectName(QStringLiteral("optionsDialog"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(translated(analysis.title));
    auto* form = new OptionsForm(analysis, OptionsForm::Help::Shown);
    form->setOptions(AnalysisSession::of(document).askedOptions(analysis.name));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* start = buttons->addButton(OptionsForm::tr("Run"), QDialogButtonBox::AcceptRole);
    start->setEnabled(form->isComplete());
    QLabel* description = newMutedLabel(translated(analysis.description));
    description->setForegroundRole(QPalette::WindowText);
    description->setContentsMargins(0, 0, 0, 6);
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
    QObject::connect(dialog, &QDialog::accepted, &document, [form, &workbench, &document, name = qs(analysis.name)] {
        emit workbench.analysisRequested(&document, name, form->options());
    });
    QObject::connect(&document, &QObject::destroyed, dialog, &QDialog::reject);
    constexpr int width = 520;
    dialog->resize(width, column->totalHeightForWidth(width));
    dialog->show();
}

} // namespace tangible::gui
