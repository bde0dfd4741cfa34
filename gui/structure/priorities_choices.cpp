#include "gui/document/net_document.h"
#include "gui/findings/findings_pages.h"
#include "gui/structure/priorities_page.h"
#include "gui/support/strings.h"
#include "gui/workbench/workbench.h"

#include <QListWidget>

// What the priority assistant does to the net.
namespace tangible::gui {

void PrioritiesPage::setList(const QString& title, const std::vector<ListedPair>& list) {
    if (document().net().composition) {
        remark(tr("Pairs are of single copies. Flatten the net first (Net menu, Modules), or use priority levels."));
        return;
    }
    const std::vector<PriorityPair> pairs = toPriorityPairs(m_state->net, list);
    document().edit(title, [&](Net& net) { net.properties.priorities = pairs; });
}

void PrioritiesPage::choose(int row, Standing standing) {
    if (!m_state)
        return;
    const RequiredPair& pair = m_state->required.at(static_cast<std::size_t>(row));
    const auto list = withChoice(m_state->net, listedPair(pair.first, standing, pair.second));
    if (list) {
        setList(tr("Set Relative Priority"), *list);
    } else {
        remark(failureText(list.errors()));
        document().decorations().setHighlight(list.error().elements);
    }
}

void PrioritiesPage::settle(Settle which) {
    if (!m_state)
        return;
    job().start(
        {}, [state = m_state, which](const Job& job) { return withRecommendations(state->net, which, job); },
        [this, which](const Result<std::vector<ListedPair>>& list) {
            if (list)
                setList(which == Settle::AllPairs ? tr("Accept All Recommendations") : tr("Confirm Deduced Pairs"),
                        *list);
        });
}

void PrioritiesPage::takeBack() {
    const int row = m_choices->currentRow();
    const Net& current = document().net();
    if (row < 0 || !current.properties.priorities)
        return;
    if (m_state && !current.composition) {
        const PriorityPair pair = current.properties.priorities->at(static_cast<std::size_t>(row));
        const auto indexOf = [&](TransitionId id) {
            return static_cast<TransitionIndex>(current.transitions.indexOf(id));
        };
        setList(tr("Take Back a Priority"), withoutChoice(m_state->net, indexOf(pair.first), indexOf(pair.second)));
        return;
    }
    // A net with errors, such as a cycle in its list, loses just that pair.
    document().edit(tr("Take Back a Priority"), [row](Net& net) {
        if (auto& list = net.properties.priorities)
            list->erase(list->begin() + row);
    });
}

void PrioritiesPage::check() {
    if (!m_state)
        return;
    const auto done = [this](const Result<std::optional<Ambiguity>>& result) {
        if (!result) {
            remark(failureText(result.errors()));
        } else if (const std::optional<Ambiguity>& ambiguity = *result) {
            const Diagnostic evidence = describeAmbiguity(m_state->net, *ambiguity);
            remark(translated(evidence.message), {ambiguity->replay(0), ambiguity->replay(1)});
            document().decorations().setHighlight(evidence.elements);
        } else {
            remark(tr("From this initial marking, the order of unrelated transitions never matters."));
        }
    };
    job().start(
        workbench().limits(), [state = m_state](const Job& job) { return findAmbiguity(state->net, job); }, done);
}

} // namespace tangible::gui
