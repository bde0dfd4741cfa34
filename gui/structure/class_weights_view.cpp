#include "gui/structure/class_weights_view.h"

#include "gui/document/net_document.h"
#include "gui/document/pages.h"
#include "gui/support/expression_edit.h"
#include "gui/support/formula_text.h"
#include "gui/support/strings.h"
#include "gui/workbench/typing_delegate.h"

#include <QHeaderView>

namespace tangible::gui {
namespace {

enum WeightColumn : std::uint8_t { ClassNumber, Member, Weight, Share, WeightColumnCount };

class WeightDelegate final : public TypingDelegate {
public:
    WeightDelegate(NetDocument& document, ClassWeightsView& view)
        : TypingDelegate(&view), m_document(document), m_view(view) {}

protected:
    [[nodiscard]] QWidget* newEditor(QWidget* parent, const QModelIndex& /*index*/) const override {
        auto* edit = new ExpressionEdit(parent);
        edit->setContext(m_document.formulas(), FormulaScope::Marking);
        return edit;
    }
    [[nodiscard]] NetDocument* document() const override { return &m_document; }
    [[nodiscard]] Typing::Apply effectOf(const QModelIndex& index, const QString& text) const override {
        return m_view.weightChange(index.row(), text);
    }

private:
    NetDocument& m_document;
    ClassWeightsView& m_view;
};

/// 0 if a weight depends on the marking.
double constantTotal(const CompiledNet& net, const std::vector<TransitionIndex>& equals) {
    double total = 0;
    for (const TransitionIndex t : equals) {
        if (!net.transitions[t].weight.isConstant())
            return 0;
        total += net.transitions[t].weight.constant();
    }
    return total;
}

} // namespace

ClassWeightsView::ClassWeightsView(NetDocument& document) : QTableWidget(0, WeightColumnCount), m_document(document) {
    setObjectName(QStringLiteral("classWeights"));
    setAccessibleName(tr("Weights of equal transitions"));
    setHorizontalHeaderLabels({tr("Class"), tr("Transition"), tr("Weight"), tr("Share if all are enabled")});
    setItemDelegateForColumn(Weight, new WeightDelegate(document, *this));
    setEditTriggers(AllEditTriggers);
    setSelectionMode(SingleSelection);
    setFrameShape(NoFrame);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 26);
    horizontalHeader()->setSectionResizeMode(ClassNumber, QHeaderView::ResizeToContents);
    horizontalHeader()->setStretchLastSection(true);
    connect(this, &QTableWidget::itemChanged, this, [this](QTableWidgetItem* item) { commit(*item); });
    connect(this, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0)
            m_document.decorations().setHighlight(m_classes[static_cast<std::size_t>(row)]);
    });
}

void ClassWeightsView::setAssistantState(const AssistantState& state) {
    const QSignalBlocker quiet(this);
    m_transitions.clear();
    m_classes.clear();
    int number = 0;
    for (const std::vector<TransitionIndex>& equals : state.classes) {
        if (equals.size() < 2)
            continue;
        ++number;
        const double total = constantTotal(state.net, equals);
        std::vector<ElementRef> members;
        for (const TransitionIndex t : equals)
            members.emplace_back(state.net.transitions[t].id);
        for (const TransitionIndex t : equals) {
            const auto row = static_cast<int>(m_transitions.size());
            const CompiledTransition& member = state.net.transitions[t];
            const Formula& weight = state.net.source->transitions[t].weight;
            m_transitions.push_back(drawnAs(state.net.source, member.id).transition());
            m_classes.push_back(members);
            setRowCount(std::max(rowCount(), row + 1));
            setCell(row, ClassNumber, QString::number(number));
            setCell(row, Member, qs(member.name));
            setCell(row, Weight, weight.empty() ? u"1"_qs : qs(weight));
            setCell(row, Share, total > 0 ? locale().toString(member.weight.constant() / total, 'g', 4) : QString());
        }
    }
    setRowCount(static_cast<int>(m_transitions.size()));
}

/// Items are kept, so that the weight being typed survives the refresh that follows the last one.
void ClassWeightsView::setCell(int row, int column, const QString& text) {
    if (!item(row, column)) {
        setItem(row, column, new QTableWidgetItem);
        item(row, column)
            ->setFlags(column == Weight ? item(row, column)->flags() : Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    }
    item(row, column)->setText(text);
}

Typing::Apply ClassWeightsView::weightChange(int row, const QString& text) const {
    const TransitionId id = m_transitions[static_cast<std::size_t>(row)];
    return [id, weight = typedFormula(text)](Net& net) {
        changePages(net, [&](Net& page, ModuleId) {
            if (Transition* transition = page.transitions.find(id))
                transition->weight = weight;
        });
        return QString();
    };
}

void ClassWeightsView::commit(const QTableWidgetItem& item) {
    m_document.edit(tr("Set Weight"), weightChange(item.row(), item.text()));
}

} // namespace tangible::gui
