#include "gui/start/example_gallery.h"

#include "core/net/modules/flatten.h"
#include "gui/canvas/figure.h"
#include "gui/start/examples.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPixmapCache>
#include <QStyledItemDelegate>

namespace tangible::gui {
namespace {

QPixmap thumbnailOf(const Example& example, QSize size, double ratio, bool dark) {
    const QString key = QStringLiteral("example/%1/%2/%3/").arg(size.width()).arg(ratio).arg(dark) + example.id;
    QPixmap thumbnail;
    if (!QPixmapCache::find(key, &thumbnail)) {
        // A module says more than the box that stands for it.
        const ElementList<Module>& modules = compositionOf(example.net).modules;
        thumbnail = QPixmap::fromImage(figureImage(modules.empty() ? example.drawn() : *modules[0].page, 0.8 * ratio,
                                                   size * ratio, {.notes = false, .dark = dark, .transparent = true}));
        thumbnail.setDevicePixelRatio(ratio);
        QPixmapCache::insert(key, thumbnail);
    }
    return thumbnail;
}

class ExampleCard final : public QStyledItemDelegate {
public:
    explicit ExampleCard(QListView* view) : QStyledItemDelegate(view), m_view(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return m_view->gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme& theme = Theme::of(option.palette);
        const Example& example = examples().at(static_cast<std::size_t>(index.row()));
        const bool lit = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        const QRect card = option.rect.adjusted(1, 1, -15, -15);
        const int line = option.fontMetrics.height();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(lit ? QPen(theme.accent, 2) : QPen(option.palette.color(QPalette::Mid)));
        painter->setBrush(theme.paper);
        painter->drawRoundedRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

        const QRect picture = card.adjusted(8, 8, -8, -2 * line - 22);
        const QPixmap thumbnail =
            thumbnailOf(example, picture.size(), painter->device()->devicePixelRatioF(), theme.dark);
        painter->drawPixmap(
            QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, thumbnail.deviceIndependentSize().toSize(), picture)
                .topLeft(),
            thumbnail);

        const QRect caption(card.left() + 12, picture.bottom() + 8, card.width() - 24, line);
        const std::shared_ptr<const Net> flat = flattened(std::make_shared<const Net>(example.net));
        const QString size = QCoreApplication::translate("ExampleGallery", "Places: %1, transitions: %2")
                                 .arg(flat->places.size())
                                 .arg(flat->transitions.size());
        painter->setPen(theme.mutedInk);
        painter->drawText(caption.translated(0, line + 3), Qt::TextSingleLine,
                          option.fontMetrics.elidedText(size, Qt::ElideRight, caption.width()));
        QFont bold = option.font;
        bold.setBold(true);
        painter->setFont(bold);
        painter->setPen(theme.ink);
        painter->drawText(caption, Qt::TextSingleLine,
                          QFontMetrics(bold).elidedText(example.title(), Qt::ElideRight, caption.width()));
        painter->restore();
    }

private:
    QListView* m_view;
};

} // namespace

ExampleGallery::ExampleGallery() {
    setObjectName("examples");
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setItemDelegate(new ExampleCard(this));
    viewport()->setBackgroundRole(QPalette::Window);
    viewport()->setAttribute(Qt::WA_Hover);
    for (const Example& example : examples())
        (new QListWidgetItem(example.title(), this))->setToolTip(plainToolTip(qs(example.net.properties.description)));
}

void ExampleGallery::resizeEvent(QResizeEvent* event) {
    const int room = viewport()->width() - 2;
    const int side = room / std::max(1, room / 250);
    setGridSize({side, std::min(side * 3 / 4, 212)});
    QListWidget::resizeEvent(event);
}

} // namespace tangible::gui
