#pragma once

#include "core/analysis/behaviour/graph_diagram.h"
#include "gui/findings/net_pointing.h"
#include "gui/structure/refreshing_page.h"

#include <QCoreApplication>

#include <memory>

class QComboBox;
class QLabel;
class QStackedWidget;

namespace tangible::gui {

class GraphView;
class MessagePage;

/// A window of its own that draws and exports a net's graphs, and follows its edits.
class GraphWindow final : public RefreshingPage {
    Q_DECLARE_TR_FUNCTIONS(GraphWindow)
public:
    GraphWindow(Workbench& workbench, NetDocument& document, QWidget* owner);

    /// Shows the window, drawing outward from a marking, or else from the initial one.
    void openAt(std::optional<Marking> start);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeHeader();
    [[nodiscard]] GraphKind kind() const;
    void refresh() override;
    void outdate() override;
    void draw(std::vector<StateIndex> opened, bool spread);
    void showChosen();
    void exportAs(const QString& path);
    void showFailure(const Diagnostics& errors);

    QComboBox* m_kind = nullptr;
    QLabel* m_status = nullptr;
    QStackedWidget* m_stack;
    GraphView* m_view;
    MessagePage* m_message;
    NetPointing m_pointing;
    BackgroundJob m_export;
    std::optional<Marking> m_start;
    std::shared_ptr<const StateDiagram> m_diagram;
};

} // namespace tangible::gui
