#pragma once

#include "core/support/job.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace tangible::gui {

class BackgroundJob;

/// One line with a job's stage, its count or residual, and Cancel. It shows itself only while the job runs.
class ProgressStrip final : public QWidget {
    Q_OBJECT
public:
    explicit ProgressStrip(QWidget* parent = nullptr);

    /// Follows this job from now on, or none.
    void watch(BackgroundJob* job);

private:
    void setRunning(bool running);
    void showProgress(const Progress& progress);

    QPointer<BackgroundJob> m_job;
    QLabel* m_text;
    QProgressBar* m_bar;
};

} // namespace tangible::gui
