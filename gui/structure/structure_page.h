#pragma once

#include "core/results/findings.h"
#include "gui/structure/refreshing_page.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <memory>
#include <vector>

class QAction;

namespace tangible::gui {

class FindingsView;

/// The structure of one net. Its parts are found one after another, so Cancel gives up only the part in hand.
class StructurePage final : public RefreshingPage {
    Q_DECLARE_TR_FUNCTIONS(StructurePage)
public:
    StructurePage(Workbench& workbench, NetDocument& document);

private:
    struct Part {
        const char* keys = "";
        std::shared_ptr<const Findings> findings{};
        quint64 revision = 0;
        bool complete = false;
    };
    void addControls();
    void refresh() override;
    void outdate() override;
    void findFrom(std::size_t index, bool exhaustive);
    void adopt(Part& part, Findings findings, bool complete);
    void publish();

    FindingsView* m_view;
    QAction* m_findAll = nullptr;
    QWidget* m_findAllButton = nullptr;
    std::vector<Part> m_parts;
    TransitionId m_chosenFeeder;
    QElapsedTimer m_sinceChange;
};

} // namespace tangible::gui
