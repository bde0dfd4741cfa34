#include "gui/support/progress_strip.h"

#include "core/support/text.h"
#include "gui/support/background_job.h"
#include "gui/support/panel_parts.h"
#include "gui/support/strings.h"

#include <QAction>
#include <QBoxLayout>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace tangible::gui {

ProgressStrip::ProgressStrip(QWidget* parent) : QWidget(parent), m_text(new ElidedLabel), m_bar(new QProgressBar) {
    m_text->setObjectName(QStringLiteral("progressText"));
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(120, 8);
    m_bar->setAccessibleName(tr("Progress"));
    QAction* cancel = makeAction(this, "progress.cancel", tr("Cancel"), "results-cancel");
    connect(cancel, &QAction::triggered, this, [this] {
        if (m_job)
            m_job->cancel();
    });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 2, 0);
    row->addWidget(m_bar);
    row->addWidget(m_text, 1);
    row->addWidget(flatButton(cancel, Qt::ToolButtonTextBesideIcon));
    hide();
}

void ProgressStrip::watch(BackgroundJob* job) {
    if (m_job)
        m_job->disconnect(this);
    m_job = job;
    if (job) {
        connect(job, &BackgroundJob::runningChanged, this, &ProgressStrip::setRunning);
        connect(job, &BackgroundJob::progressed, this, &ProgressStrip::showProgress);
    }
    setRunning(job && job->isRunning());
}

void ProgressStrip::setRunning(bool running) {
    hide();
    if (!running)
        return;
    showProgress({});
    // Work that is over in a moment should not make the panel jump.
    QTimer::singleShot(200, this, [this] { setVisible(m_job && m_job->isRunning()); });
}

void ProgressStrip::showProgress(const Progress& progress) {
    QString text = progress.stage.empty() ? tr("Working") : translated(progress.stage);
    if (progress.count)
        text = tr("%1: %2").arg(text, locale().toString(static_cast<qulonglong>(*progress.count)));
    if (progress.residual)
        text = tr("%1, residual %2").arg(text, qs(formatNumber(*progress.residual, 2)));
    m_text->setText(text);
    m_bar->setMaximum(progress.fraction ? 1000 : 0);
    m_bar->setValue(qRound(progress.fraction.value_or(0) * 1000));
}

} // namespace tangible::gui

#include "moc_progress_strip.cpp"
