#pragma once

#include <QTextBrowser>
#include <QTimer>

#include <memory>

namespace tangible::gui {

class Manual;

/// Shows one page of a manual at a time, follows its links, and remembers the way back.
class PageView final : public QTextBrowser {
    Q_OBJECT
public:
    explicit PageView(const Manual& manual);
    ~PageView() override;

    /// Does nothing if the manual has no such page.
    void visit(const QUrl& address);
    [[nodiscard]] QUrl address() const { return m_visits.value(m_current).address; }
    /// Whether the history goes this many steps forward, or if negative back.
    [[nodiscard]] bool canStep(int steps) const;
    void backward() override { step(-1); }
    void forward() override { step(1); }
    /// Marks these words on this page and the following ones.
    void markWords(const QStringList& words);

signals:
    void moved();

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Visit {
        QUrl address{};
        int topPosition = 0; ///< The character at the top of the view.
    };

    void follow(const QUrl& link);
    void step(int steps);
    void typeset();
    void scrollToPosition(int position);
    [[nodiscard]] int topPosition() const;

    const Manual& m_manual;
    std::unique_ptr<QTextDocument> m_page;
    QList<Visit> m_visits;
    qsizetype m_current = -1;
    QStringList m_marked;
    QTimer m_refit;
};

} // namespace tangible::gui
