#pragma once

#include <QList>
#include <QStringList>
#include <QUrl>

namespace tangible::gui {

/// The Markdown pages of one folder. An address is relative to it, as in `solving.md#steady-state`.
class Manual {
public:
    struct Entry {
        QString title{};
        QUrl address{};
    };
    struct Chapter {
        QString title{};
        QList<Entry> pages{};
    };

    static constexpr const char* indexPage = "README.md";

    /// By default the pages that are built into the program.
    explicit Manual(QString folder = QStringLiteral(":/manual"));

    [[nodiscard]] QString pathOf(const QString& file) const { return m_folder + u'/' + file; }
    [[nodiscard]] bool has(const QUrl& address) const;
    [[nodiscard]] QString markdown(const QString& page) const;
    [[nodiscard]] QString title(const QString& page) const;

    /// The index page, then the pages that it links to under its headings, then any that it leaves out.
    [[nodiscard]] QList<Chapter> contents() const;
    /// The sections that hold all the words, in any case; first those that have them in their heading.
    [[nodiscard]] QList<Entry> search(const QStringList& words) const;

private:
    struct Section {
        Entry entry{};
        QString text{};
    };

    QString m_folder;
    QStringList m_pages;
    QList<Section> m_sections;
};

} // namespace tangible::gui
