#include "gui/report/report_dialog.h"

#include "core/support/checkpoint.h"
#include "gui/document/net_document.h"
#include "gui/report/report_file.h"
#include "gui/report/report_preview.h"
#include "gui/support/progress_strip.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QGroupBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QTimer>

namespace tangible::gui {
namespace {

constexpr const char* formatSetting = "report/format";

QString firstMessages(const Diagnostics& diagnostics) {
    QStringList lines;
    for (std::size_t i = 0; i < std::min<std::size_t>(diagnostics.size(), 5); ++i)
        lines.append(translated(diagnostics[i].message));
    return lines.join("\n\n");
}

} // namespace

/// All that is made in the background, since a large net's tables fill thousands of pages.
struct ReportDialog::Typeset {
    Report report;
    Document document;
    PagedReport pages;
};

ReportDialog::ReportDialog(Workbench& workbench, NetDocument& document)
    : QDialog(workbench.window()), m_workbench(workbench), m_document(document), m_format(new QComboBox),
      m_status(new QLabel), m_preview(new ReportPreview) {
    setObjectName("reportDialog");
    setWindowTitle(tr("Export Report: %1").arg(document.displayName()));
    setAttribute(Qt::WA_DeleteOnClose);
    m_preview->setObjectName("reportPreview");
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->showMessage(tr("Running the analyses…"));

    auto* progress = new ProgressStrip;
    progress->watch(&m_job);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_export = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    m_export->setObjectName("exportReportButton");

    auto* top = new QHBoxLayout;
    top->addLayout(makeChoices());
    top->addWidget(m_preview, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(progress, 1);
    bottom->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top, 1);
    layout->addLayout(bottom);
    m_export->setDefault(true);
    resize(QSize(1000, 860).boundedTo(screen()->availableSize() * 0.9));

    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(500);
    connect(pause, &QTimer::timeout, this, &ReportDialog::refresh);
    connect(&document, &NetDocument::changed, this, [this, pause] {
        m_job.abandon();
        m_report.reset();
        m_export->setEnabled(false);
        pause->start();
    });
    connect(&workbench, &Workbench::documentClosing, this, [this, pause](NetDocument* closing) {
        if (closing != &m_document)
            return;
        pause->stop();
        close();
    });
    connect(this, &QDialog::finished, &m_job, &BackgroundJob::abandon);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::askForFile);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    refresh();
}

QLayout* ReportDialog::makeChoices() {
    auto* sections = new QGroupBox(tr("Sections"));
    auto* list = new QVBoxLayout(sections);
    for (const ReportSectionInfo& info : reportSections()) {
        auto* box = new QCheckBox(translated(info.title));
        box->setObjectName("reportSection-" + qs(info.id));
        box->setChecked(true);
        connect(box, &QCheckBox::toggled, this, &ReportDialog::refresh);
        list->addWidget(m_boxes[info.section] = box);
    }
    m_format->addItem(tr("PDF"), "pdf");
    m_format->addItem(tr("HTML, in one file"), "html");
    m_format->addItem(tr("Markdown"), "md");
    m_format->addItem(tr("LaTeX"), "tex");
    m_format->setAccessibleName(tr("Format"));
    m_format->setCurrentIndex(std::max(0, m_format->findData(QSettings().value(formatSetting))));
    auto* format = new QGroupBox(tr("Format"));
    (new QVBoxLayout(format))->addWidget(m_format);

    m_status->setObjectName("reportStatus");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setAlignment(Qt::AlignTop);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_status->setMinimumWidth(230);
    auto* column = new QVBoxLayout;
    column->addWidget(sections);
    column->addWidget(format);
    column->addWidget(m_status, 1);
    return column;
}

ReportSections ReportDialog::chosenSections() const {
    ReportSections chosen;
    for (const auto& [section, box] : m_boxes)
        if (box->isChecked())
            chosen.insert(section);
    return chosen;
}

void ReportDialog::refresh() {
    m_export->setEnabled(false);
    m_previewed.reset();
    m_status->clear();
    m_job.start(
        reportLimits(m_workbench.limits()),
        [net = m_document.snapshot(), earlier = m_report, sections = chosenSections(),
         title = m_document.displayName().toStdString()](const Job& job) -> Result<Typeset> {
            auto report = earlier ? Result<Report>(*earlier) : beginReport(net);
            if (report)
                report = prepareReport(std::move(*report), sections, job);
            if (!report)
                return report.errors();
            // What was found before the time ran out is still set.
            const Job setting;
            const LimitWatch watch(setting);
            Document document = composeDocument(*report, sections, title, translator());
            PagedReport pages(document);
            return Typeset{std::move(*report), std::move(document), std::move(pages)};
        },
        [this](Result<Typeset> outcome) { present(std::move(outcome)); });
}

void ReportDialog::present(Result<Typeset> outcome) {
    if (!outcome) {
        m_preview->showMessage(outcome.error().status == Status::Cancelled
                                   ? tr("Cancelled. Leave out the sections that take long, and the preview returns.")
                                   : tr("No report can be made yet.") + "\n\n" + firstMessages(outcome.errors()));
        return;
    }
    m_report = std::move(outcome->report);
    const ReportSections sections = chosenSections();
    if (sections.empty()) {
        m_preview->showMessage(tr("Choose at least one section."));
        return;
    }
    m_previewed = std::move(outcome->document);
    m_previewed->language = tr("en", "The code of the language of this translation").toStdString();
    m_preview->showPages(std::move(outcome->pages));
    m_status->setText(tr("Pages: %1").arg(m_preview->pageCount()) + "\n\n" +
                      firstMessages(reportOmissions(*m_report, sections)));
    m_export->setEnabled(true);
}

void ReportDialog::askForFile() {
    const QString suffix = m_format->currentData().toString();
    QSettings().setValue(formatSetting, suffix);
    const QFileInfo model(m_document.filePath());
    const QString stem = model.fileName().isEmpty() ? tr("report") : model.dir().filePath(model.completeBaseName());
    auto* chooser = new QFileDialog(this, tr("Export Report"), stem + "." + suffix,
                                    m_format->currentText() + " (*." + suffix + ")");
    chooser->setAttribute(Qt::WA_DeleteOnClose);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    chooser->setDefaultSuffix(suffix);
    connect(chooser, &QFileDialog::fileSelected, this, &ReportDialog::exportTo);
    chooser->open();
}

void ReportDialog::exportTo(const QString& path) {
    if (!m_previewed || !m_export->isEnabled()) {
        m_status->setText(tr("The report is not ready yet. Export it when the preview shows it."));
        return;
    }
    const auto saved = saveReport(*m_previewed, path.toStdString());
    if (!saved) {
        m_status->setText(firstMessages(saved.errors()));
        return;
    }
    const QString where = tr("The report is in %1.").arg(QDir::toNativeSeparators(path));
    m_workbench.showNotice(&m_document,
                           {"report", saved->warnings.empty() ? Notice::Tone::Information : Notice::Tone::Warning,
                            (where + u' ' + firstMessages(saved->warnings)).trimmed()});
    accept();
}

} // namespace tangible::gui

#include "moc_report_dialog.cpp"
