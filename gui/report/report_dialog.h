#pragma once

#include <QDialog>

#include "core/output/report/document.h"
#include "gui/support/background_job.h"

#include <map>
#include <optional>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace tangible::gui {

class NetDocument;
class ReportPreview;
class Workbench;

/// Chooses the sections of a report, previews it and exports it. It does not block the editor, follows changes to the
/// document, and closes with it.
class ReportDialog final : public QDialog {
    Q_OBJECT
public:
    ReportDialog(Workbench& workbench, NetDocument& document);

    /// Writes the previewed report in the format of the file's extension. Closes the dialog, or shows why it failed.
    void exportTo(const QString& path);

private:
    [[nodiscard]] QLayout* makeChoices();
    [[nodiscard]] ReportSections chosenSections() const;
    void refresh();
    struct Typeset;
    void present(Result<Typeset> outcome);
    void askForFile();

    Workbench& m_workbench;
    NetDocument& m_document;
    BackgroundJob m_job;
    std::optional<Report> m_report; ///< Kept so that ticking a section again costs nothing.
    std::optional<Document> m_previewed;
    std::map<ReportSection, QCheckBox*> m_boxes;
    QComboBox* m_format;
    QLabel* m_status;
    QPushButton* m_export = nullptr;
    ReportPreview* m_preview;
};

} // namespace tangible::gui
