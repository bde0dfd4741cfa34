#pragma once

#include <QListWidget>

namespace tangible::gui {

/// The list at the side of a panel. It keeps the user's choice, by id, while its entries are replaced.
class PageList final : public QListWidget {
    Q_OBJECT
public:
    static constexpr int usualWidth = 176;

    struct Entry {
        QString id{};
        QString title{};
        bool operator==(const Entry&) const = default;
    };

    explicit PageList(QWidget* parent = nullptr);

    /// Shows the entry last chosen if it is there, else the first. Does not emit `chosen`.
    void setEntries(const QList<Entry>& entries);
    void choose(const QString& id);
    [[nodiscard]] QSize sizeHint() const override { return {usualWidth, 100}; }

signals:
    void chosen();

private:
    [[nodiscard]] int rowOf(const QString& id) const;

    QList<Entry> m_entries;
    QStringList m_choices; ///< The latest first.
    bool m_filling = false;
};

} // namespace tangible::gui
