#include "gui/window/notice_bar.h"

#include "gui/support/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

#include <array>

namespace tangible::gui {
namespace {

class NoticeRow final : public QWidget {
public:
    explicit NoticeRow(const Notice& notice) : m_tone(notice.tone) {
        setObjectName("notice." + notice.id);
        setAccessibleName(notice.text);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(40, 5, 6, 6);
        auto* text = new QLabel;
        text->setTextFormat(Qt::PlainText);
        text->setText(notice.text);
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        text->setWordWrap(true);
        layout->addWidget(text, 1);
        for (const auto& [title, act] : notice.buttons) {
            auto* button = new QPushButton(title);
            layout->addWidget(button);
            connect(button, &QPushButton::clicked, this, [this, act = act] {
                dismiss();
                if (act)
                    act();
            });
        }
        auto* close = new QToolButton;
        close->setIcon(icon("close"));
        close->setAutoRaise(true);
        close->setToolTip(NoticeBar::tr("Dismiss"));
        close->setAccessibleName(close->toolTip());
        layout->addWidget(close);
        connect(close, &QToolButton::clicked, this, &NoticeRow::dismiss);
    }

    void dismiss() {
        setObjectName(QString());
        hide();
        deleteLater();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        const auto index = static_cast<std::size_t>(m_tone);
        QColor colour = std::array{theme.accent, theme.highlight, theme.error}.at(index);
        QPainter painter(this);
        painter.fillRect(rect(), theme.paper);
        painter.fillRect(0, 0, 3, height(), colour);
        colour.setAlpha(32);
        painter.fillRect(rect(), colour);
        painter.fillRect(0, height() - 1, width(), 1, colour);
        icon(std::array{"information", "warning", "error"}.at(index)).paint(&painter, 13, (height() - 18) / 2, 18, 18);
    }

private:
    Notice::Tone m_tone;
};

} // namespace

NoticeBar::NoticeBar(QWidget* parent) : QWidget(parent) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
}

void NoticeBar::post(const Notice& notice) {
    if (auto* old = static_cast<NoticeRow*>(m_rows.take(notice.id).data()))
        old->dismiss();
    if (notice.text.isEmpty())
        return;
    auto* row = new NoticeRow(notice);
    m_rows.insert(notice.id, row);
    layout()->addWidget(row);
    row->show();
}

} // namespace tangible::gui

#include "moc_notice_bar.cpp"
