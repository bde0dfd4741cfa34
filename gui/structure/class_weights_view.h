#pragma once

#include "gui/document/typing.h"
#include "gui/structure/required_pairs_view.h"

#include <QCoreApplication>
#include <QTableWidget>

namespace tangible::gui {

class NetDocument;

/// Asks for the weights within each class of equal transitions that has several members.
class ClassWeightsView final : public QTableWidget {
    Q_DECLARE_TR_FUNCTIONS(ClassWeightsView)
public:
    explicit ClassWeightsView(NetDocument& document);

    void setAssistantState(const AssistantState& state);
    /// What entering `text` as the weight in a row does to the net.
    [[nodiscard]] Typing::Apply weightChange(int row, const QString& text) const;

private:
    void setCell(int row, int column, const QString& text);
    void commit(const QTableWidgetItem& item);

    NetDocument& m_document;
    std::vector<TransitionId> m_transitions;
    std::vector<std::vector<ElementRef>> m_classes; ///< For each row.
};

} // namespace tangible::gui
