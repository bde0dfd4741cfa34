#pragma once

#include <QString>

namespace tangible::gui {

/// Where Solve runs, kept between runs.
struct ClusterSettings {
    int ranks = 0;      ///< 0: in this process.
    QString hostFile{}; ///< Empty: all ranks on this machine.

    [[nodiscard]] static ClusterSettings load();
    void save() const;
};

} // namespace tangible::gui
