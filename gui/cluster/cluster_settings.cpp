#include "gui/cluster/cluster_settings.h"

#include <QSettings>

#include <algorithm>

namespace tangible::gui {

ClusterSettings ClusterSettings::load() {
    const QSettings settings;
    return {std::max(0, settings.value("cluster/ranks").toInt()), settings.value("cluster/hostFile").toString()};
}

void ClusterSettings::save() const {
    QSettings settings;
    settings.setValue("cluster/ranks", ranks);
    settings.setValue("cluster/hostFile", hostFile);
}

} // namespace tangible::gui
