#include "gui/style/appearance.h"

#include "gui/style/flat_style.h"
#include "gui/support/theme.h"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

#if __has_include(<QtDBus/QDBusConnection>)
#include <QtDBus/QDBusConnection>
#include <QtDBus/QDBusPendingReply>
#include <QtDBus/QDBusVariant>
#endif

namespace tangible::gui {
namespace {

constexpr const char* portalService = "org.freedesktop.portal.Desktop";
constexpr const char* portalPath = "/org/freedesktop/portal/desktop";
constexpr const char* portalSettings = "org.freedesktop.portal.Settings";
constexpr const char* appearanceGroup = "org.freedesktop.appearance";
constexpr const char* schemeKey = "color-scheme";
/// The portal's last answer is kept, so that the window does not open in the wrong colours and then change.
constexpr const char* lastPortalScheme = "appearance/lastSystemScheme";

QPalette paletteFor(bool dark) {
    const auto pick = [dark](QRgb inLight, QRgb inDark) { return QColor(dark ? inDark : inLight); };
    QPalette palette(pick(0xffffff, 0x30353e), pick(0xf5f6f8, 0x23272e));
    const Theme& theme = Theme::of(palette);
    const std::pair<QPalette::ColorRole, QColor> colours[] = {{QPalette::WindowText, theme.ink},
                                                              {QPalette::Text, theme.ink},
                                                              {QPalette::ButtonText, theme.ink},
                                                              {QPalette::HighlightedText, theme.ink},
                                                              {QPalette::ToolTipText, theme.ink},
                                                              {QPalette::PlaceholderText, theme.mutedInk},
                                                              {QPalette::Base, theme.paper},
                                                              {QPalette::Link, theme.accent},
                                                              {QPalette::LinkVisited, theme.accent},
                                                              {QPalette::AlternateBase, pick(0xf8f9fb, 0x20242b)},
                                                              {QPalette::ToolTipBase, pick(0xffffff, 0x30353e)},
                                                              {QPalette::Highlight, pick(0xcfe1fc, 0x2c4a73)},
                                                              {QPalette::Light, pick(0xffffff, 0x3a404b)},
                                                              {QPalette::Midlight, pick(0xe8ebef, 0x323842)},
                                                              {QPalette::Mid, pick(0xd3d8df, 0x3f4652)},
                                                              {QPalette::Dark, pick(0xa3acb9, 0x667080)}};
    for (const auto& [role, colour] : colours)
        palette.setColor(role, colour);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, pick(0xa3acb9, 0x667080));
    return palette;
}

} // namespace

Appearance::Appearance()
    : m_platformIsDark(Theme::of(QApplication::palette()).dark ||
                       qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive)),
      m_portalScheme(QSettings().value(lastPortalScheme).toUInt()) {
    QApplication::setStyle(new FlatStyle);
#if __has_include(<QtDBus/QDBusConnection>)
    if (QApplication::platformName() != "offscreen") {
        QDBusConnection::sessionBus().connect(portalService, portalPath, portalSettings, "SettingChanged", this,
                                              SLOT(portalSettingChanged(QString, QString)));
        askPortal();
    }
#endif
}

void Appearance::setScheme(ColourScheme scheme) {
    m_scheme = scheme;
    apply();
}

void Appearance::apply() {
    const bool systemIsDark = m_portalScheme == 0 ? m_platformIsDark : m_portalScheme == 1;
    const QPalette palette =
        paletteFor(m_scheme == ColourScheme::System ? systemIsDark : m_scheme == ColourScheme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

void Appearance::askPortal() {
#if __has_include(<QtDBus/QDBusConnection>)
    QDBusMessage request = QDBusMessage::createMethodCall(portalService, portalPath, portalSettings, "Read");
    request << QString(appearanceGroup) << QString(schemeKey);
    auto* call = new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(request), this);
    connect(call, &QDBusPendingCallWatcher::finished, this, [this, call] {
        QVariant answer = call->isError() ? QVariant() : call->reply().arguments().value(0);
        while (answer.metaType() == QMetaType::fromType<QDBusVariant>())
            answer = answer.value<QDBusVariant>().variant();
        call->deleteLater();
        if (std::exchange(m_portalScheme, answer.toUInt()) == answer.toUInt())
            return;
        QSettings().setValue(lastPortalScheme, m_portalScheme);
        apply();
    });
#endif
}

void Appearance::portalSettingChanged(const QString& group, const QString& key) {
    if (group == appearanceGroup && key == schemeKey)
        askPortal();
}

} // namespace tangible::gui

#include "moc_appearance.cpp"
