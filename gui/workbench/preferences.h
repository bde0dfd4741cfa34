#pragma once

#include "core/support/job.h"

#include <QStringList>

namespace tangible::gui {

enum class ColourScheme : std::uint8_t { System, Light, Dark };

/// What the user has set, kept between runs.
struct Preferences {
    ColourScheme scheme = ColourScheme::System;
    QString language{}; ///< Such as "de". Empty: the system's.
    Limits limits{};

    [[nodiscard]] static Preferences load();
    void save() const;
};

/// The latest first.
[[nodiscard]] QStringList recentFiles();
void rememberFile(const QString& path);
void forgetRecentFiles();
/// Where a file dialog starts.
[[nodiscard]] QString recentFolder();

} // namespace tangible::gui
