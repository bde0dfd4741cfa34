#pragma once

#include "gui/cluster/cluster_settings.h"

#include <QObject>

class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace tangible::gui {

/// The rows of a form that edit the cluster settings. It lives as long as the form.
class ClusterFields final : public QObject {
    Q_OBJECT
public:
    ClusterFields(QFormLayout& form, const ClusterSettings& settings);

    [[nodiscard]] ClusterSettings settings() const;

private:
    void chooseHostFile();

    QSpinBox* m_ranks;
    QLineEdit* m_hostFile;
};

} // namespace tangible::gui
