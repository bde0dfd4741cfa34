#pragma once

#include "gui/workbench/preferences.h"

#include <QObject>

namespace tangible::gui {

/// Gives the application its style, and a light or dark palette. Qt 6.4 has no hint for the system's colour scheme,
/// so this asks the desktop portal, and where there is none judges by the platform's palette and GTK_THEME.
class Appearance final : public QObject {
    Q_OBJECT
public:
    Appearance();

    void setScheme(ColourScheme scheme);

private slots:
    void askPortal();
    void portalSettingChanged(const QString& group, const QString& key);

private:
    void apply();

    ColourScheme m_scheme = ColourScheme::System;
    bool m_platformIsDark;
    uint m_portalScheme; ///< 0: no preference, 1: dark, 2: light.
};

} // namespace tangible::gui
