#include "gui/inspector/tables/outline.h"

#include "gui/inspector/properties/elements.h"
#include "gui/inspector/properties/field_message.h"
#include "gui/inspector/tables/element_model.h"
#include "gui/support/strings.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

namespace tangible::gui {
namespace {

class OutlineModel final : public ElementModel {
public:
    explicit OutlineModel(QObject* parent)
        : ElementModel({ElementKind::Instance, ElementKind::Place, ElementKind::Transition}, parent) {}

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return ElementModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() == 0);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const ElementRef element = elementAt(index.row());
        const bool isName = index.column() == 0;
        const QString text = qs(isName ? net().nameOf(element) : mainValue(element));
        if (role == Qt::DisplayRole || role == Qt::EditRole)
            return text;
        if (role == Qt::ToolTipRole)
            return plainToolTip(text);
        if (role == Qt::DecorationRole && isName)
            return iconOf(net(), element);
        if (role == Qt::ForegroundRole && !isName)
            return QGuiApplication::palette().placeholderText();
        if (role == Qt::TextAlignmentRole && !isName)
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        return {};
    }

    [[nodiscard]] const Property& propertyOfCell(const QModelIndex& cell) const override {
        return propertyOf(elementAt(cell.row()).kind, "name");
    }

private:
    [[nodiscard]] std::string mainValue(ElementRef element) const {
        if (const Place* place = net().places.find(element.place()))
            return place->tokens;
        if (const Instance* instance = findInstance(net(), element))
            return net().nameOf(instance->module);
        const Transition& transition = elementOf<Transition>(net(), element);
        for (const std::string& value : {transition.rate, transition.delay, transition.distribution.type})
            if (!value.empty())
                return value;
        return transition.weight;
    }
};

} // namespace

Outline::Outline(Workbench& workbench)
    : DocumentPanel(workbench), m_filter(newFilterField()), m_empty(newEmptyLabel({})), m_view(new QTableView),
      m_model(new OutlineModel(this)) {
    m_model->attach(*m_view);
    m_view->setAccessibleName(tr("Places and transitions"));
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->viewport()->setBackgroundRole(QPalette::Window);
    m_view->verticalHeader()->hide();
    m_view->horizontalHeader()->hide();
    m_view->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_view->setColumnWidth(1, fontMetrics().averageCharWidth() * 12);
    auto* message = new FieldMessage;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 0);
    layout->addWidget(m_filter);
    layout->addWidget(message);
    layout->addWidget(m_empty, 1);
    layout->addWidget(m_view, 1);
    connect(m_filter, &QLineEdit::textChanged, this, &Outline::refreshSoon);
    connect(m_model, &ElementModel::refused, message, &FieldMessage::showError);
    connect(m_view, &QTableView::pressed, message, [message] { message->showError({}); });
}

void Outline::refresh() {
    m_model->refresh(*document(), m_filter->text());
    m_empty->setText(
        m_filter->text().isEmpty()
            ? tr("Press P and click in the drawing to add a place, or T for a transition. They are listed here.")
            : tr("No name contains this text."));
    m_empty->setVisible(m_model->rowCount() == 0);
    m_view->setVisible(m_model->rowCount() > 0);
}

} // namespace tangible::gui
