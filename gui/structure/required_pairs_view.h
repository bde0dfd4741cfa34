#pragma once

#include "core/structure/priorities.h"

#include <QTableView>

#include <memory>
#include <vector>

namespace tangible::gui {

/// Where the priority assistant stands on one net.
struct AssistantState {
    CompiledNet net;
    PriorityOrder order;
    std::vector<RequiredPair> required;
    std::vector<std::vector<TransitionIndex>> classes;
};

/// The pairs still required, a row each, with a button for each of the three choices and the reason for asking.
class RequiredPairsView final : public QTableView {
    Q_OBJECT
public:
    explicit RequiredPairsView(QWidget* parent = nullptr);

    void setAssistantState(std::shared_ptr<const AssistantState> state);
    /// Why the row's pair is asked and what is advised; empty for no row.
    [[nodiscard]] QString explanation(int row) const;

signals:
    void chosen(int row, tangible::Standing standing);
    /// -1 for none.
    void pairSelected(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    class Model;
    void press(const QModelIndex& index);

    Model* m_model;
};

/// Such as "a > b", with the pair's transitions in their order.
[[nodiscard]] QString choiceText(const CompiledNet& net, const RequiredPair& pair, Standing standing);

} // namespace tangible::gui
