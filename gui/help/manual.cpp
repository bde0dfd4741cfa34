#include "gui/help/manual.h"

#include "gui/help/page_text.h"

#include <QCoreApplication>
#include <QDir>

#include <algorithm>

namespace tangible::gui {

Manual::Manual(QString folder)
    : m_folder(std::move(folder)), m_pages(QDir(m_folder).entryList({"*.md"}, QDir::Files, QDir::Name)) {
    for (const QString& page : m_pages) {
        const auto document = parsePage(markdown(page));
        const qsizetype first = m_sections.size();
        m_sections << Section{{page, QUrl(page)}};
        for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
            const int level = block.blockFormat().headingLevel();
            if (level == 1)
                m_sections[first].entry.title = block.text();
            else if (level > 1)
                m_sections << Section{{m_sections[first].entry.title + QStringLiteral(" › ") + block.text(),
                                       QUrl(page + u'#' + anchorOf(block.text()))}};
            m_sections.last().text += block.text() + u'\n';
        }
    }
}

bool Manual::has(const QUrl& address) const {
    return address.isRelative() && m_pages.contains(address.path());
}

QString Manual::markdown(const QString& page) const {
    QFile file(pathOf(page));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString Manual::title(const QString& page) const {
    for (const Section& section : m_sections)
        if (section.entry.address.path() == page)
            return section.entry.title;
    return {};
}

QList<Manual::Chapter> Manual::contents() const {
    QList<Chapter> chapters(1);
    QStringList unlisted = m_pages;
    const auto list = [&](const QString& page) {
        if (unlisted.removeOne(page))
            chapters.last().pages << Entry{title(page), QUrl(page)};
    };
    list(indexPage);
    const auto index = parsePage(markdown(indexPage));
    for (QTextBlock block = index->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 2)
            chapters << Chapter{block.text()};
        for (const QTextLayout::FormatRange& range : block.textFormats())
            list(QUrl(range.format.anchorHref()).path());
    }
    chapters << Chapter{QCoreApplication::translate("Manual", "More")};
    for (const QString& page : m_pages)
        list(page);
    chapters.removeIf([](const Chapter& chapter) { return chapter.pages.isEmpty(); });
    return chapters;
}

QList<Manual::Entry> Manual::search(const QStringList& words) const {
    constexpr qsizetype headingWorth = 1000;
    QList<std::pair<qsizetype, Entry>> scored;
    for (const Section& section : m_sections) {
        qsizetype score = 0;
        const bool holdsAll = std::all_of(words.begin(), words.end(), [&](const QString& word) {
            const qsizetype count = section.text.count(word, Qt::CaseInsensitive) +
                                    headingWorth * section.entry.title.count(word, Qt::CaseInsensitive);
            score += count;
            return count > 0;
        });
        if (holdsAll)
            scored.emplace_back(score, section.entry);
    }
    std::stable_sort(scored.begin(), scored.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    QList<Entry> found;
    for (const auto& hit : scored)
        found << hit.second;
    return found;
}

} // namespace tangible::gui
