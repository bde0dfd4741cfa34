#pragma once

#include "gui/workbench/preferences.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace tangible::gui {

class ClusterFields;

/// Edits the preferences. A theme shows as soon as it is chosen, and Cancel takes it back.
class SettingsDialog final : public QDialog {
    Q_OBJECT
public:
    explicit SettingsDialog(QWidget* parent);

    void done(int result) override;

private:
    void addHeading(const QString& text);
    void addAppearance(const Preferences& preferences);
    void addLimits(const Limits& limits);
    QSpinBox* addLimit(const char* name, const QString& label, const QString& unset, double value, int most);

    QFormLayout* m_form;
    QComboBox* m_scheme;
    QComboBox* m_language;
    QSpinBox* m_states = nullptr;
    QSpinBox* m_megabytes = nullptr;
    QSpinBox* m_seconds = nullptr;
    QSpinBox* m_threads = nullptr;
    ClusterFields* m_cluster = nullptr;
};

} // namespace tangible::gui
