#include "gui/inspector/formulas/formula_panel.h"

#include "core/expression/syntax.h"
#include "core/net/composition.h"
#include "core/net/editing.h"
#include "core/support/text.h"
#include "gui/inspector/formulas/formula_card.h"
#include "gui/inspector/properties/elements.h"
#include "gui/support/panel_parts.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>
#include <set>

namespace tangible::gui {
namespace {

constexpr std::size_t mostCards = 60;
constexpr std::size_t cardsWithoutFilter = 10;
constexpr std::size_t mostSuggestedNodes = 6;

} // namespace

FormulaPanel::FormulaPanel(Workbench& workbench, ElementKind kind)
    : DocumentPanel(workbench), m_workbench(workbench), m_kind(kind), m_filter(newFilterField()),
      m_empty(newEmptyLabel(kind == ElementKind::Parameter
                                ? tr("A parameter names a number, such as a rate or a count of tokens. Drag its slider "
                                     "and the results follow.")
                                : tr("A measure is a figure of your own, such as a loss probability or a response "
                                     "time. Select a node for suggestions."))),
      m_more(newMutedLabel()) {
    auto* content = new QWidget;
    m_column = new QVBoxLayout(content);
    m_column->setContentsMargins(8, 8, 8, 8);
    m_column->setSpacing(10);
    m_column->addWidget(m_filter);
    m_column->addWidget(m_more);
    m_column->addWidget(m_empty);
    m_column->addWidget(newAddButton());
    m_column->addStretch();
    m_scroll = newScrollArea(content);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_scroll);
    connect(m_filter, &QLineEdit::textChanged, this, &FormulaPanel::refreshSoon);
    m_advice = m_empty->text();
}

QWidget* FormulaPanel::newAddButton() {
    auto* button =
        new QPushButton(icon("add"), m_kind == ElementKind::Parameter ? tr("Add Parameter") : tr("Add Measure"));
    button->setObjectName("add");
    if (m_kind == ElementKind::Parameter) {
        connect(button, &QPushButton::clicked, this, [this] { add("k", "1"); });
    } else {
        auto* menu = new QMenu(button);
        button->setMenu(menu);
        connect(menu, &QMenu::aboutToShow, this, [this, menu] { suggestMeasures(*menu); });
    }
    return button;
}

void FormulaPanel::suggestMeasures(QMenu& menu) {
    menu.clear();
    const Net& net = document()->net();
    std::vector<ElementRef> nodes = document()->selection();
    std::erase_if(nodes, [](ElementRef element) { return !element.place() && !element.transition(); });
    if (nodes.empty() && net.places.size() + net.transitions.size() <= mostSuggestedNodes)
        for (const ElementKind kind : {ElementKind::Place, ElementKind::Transition})
            std::ranges::copy(elementsOf(net, kind), std::back_inserter(nodes));
    nodes.resize(std::min(nodes.size(), mostSuggestedNodes));
    for (const ElementRef node : nodes) {
        const std::string& name = net.nameOf(node);
        const auto suggest = [&](const QString& title, const std::string& stem, const Formula& value) {
            menu.addAction(title.arg(qs(abbreviated(name, 40)).replace("&", "&&")), this,
                           [this, stem, value] { add(stem, value); });
        };
        if (node.place()) {
            suggest(tr("Mean Tokens in %1"), "mean_" + name, "E{#" + quoteName(name) + "}");
            suggest(tr("Probability That %1 Is Empty"), "empty_" + name, "P{#" + quoteName(name) + " == 0}");
        } else {
            suggest(tr("Throughput of %1"), "throughput_" + name, "X{" + quoteName(name) + "}");
        }
    }
    suggestSums(menu);
    menu.addSeparator();
    menu.addAction(tr("My Own Expression"), this, [this] { add("measure", ""); });
}

void FormulaPanel::suggestSums(QMenu& menu) {
    deleteSubmenus(menu);
    const Net& net = document()->net();
    const auto shown = [](const std::string& name) { return qs(abbreviated(name, 40)).replace("&", "&&"); };
    for (const Instance& instance : compositionOf(net).instances) {
        QMenu* sums = menu.addMenu(tr("Sum over %1").arg(shown(instance.name)));
        const Net& page = *findModule(net, instance.module)->page;
        for (const ElementKind kind : {ElementKind::Place, ElementKind::Transition}) {
            for (const ElementRef node : elementsOf(page, kind)) {
                const std::string& name = page.nameOf(node);
                Formula term = (node.place() ? "E{#" : "X{") + quoteName(name) + "}";
                if (compositionOf(page).repeats(node))
                    term.insert(0, "sum(neighbours, ").append(")");
                sums->addAction((node.place() ? tr("Mean Tokens in %1") : tr("Throughput of %1")).arg(shown(name)),
                                this,
                                [this, stem = "total_" + name,
                                 value = "sum(" + quoteName(instance.name) + ", " + term + ")"] { add(stem, value); });
            }
        }
    }
}

void FormulaPanel::add(const std::string& stem, const Formula& value) {
    if (!document())
        return;
    const bool parameter = m_kind == ElementKind::Parameter;
    std::string name = stem;
    document()->edit(parameter ? tr("Add Parameter") : tr("Add Measure"), [&](Net& net) {
        const ElementRef fresh = parameter ? ElementRef(ParameterId{net.lastId + 1}) : MeasureId{net.lastId + 1};
        if (checkName(net, fresh, name))
            name = freshName(net, stem);
        if (parameter)
            net.add(Parameter{.name = name, .value = value});
        else
            net.add(Measure{.name = name, .value = value});
    });
    m_filter->setText(elementsOf(document()->net(), m_kind).size() > mostCards ? qs(name) : QString());
    refresh();
    m_cards.back()->focusName();
    QTimer::singleShot(0, m_cards.back(), [this, card = m_cards.back()] { m_scroll->ensureWidgetVisible(card); });
}

void FormulaPanel::refresh() {
    const auto net = document()->snapshot();
    std::vector<ElementRef> elements = elementsOf(*net, m_kind);
    m_empty->setText(
        !compositionOf(*net).outer ? m_advice
        : m_kind == ElementKind::Parameter
            ? tr("The module can use the net's parameters. One added here can have another value in each instance.")
            : tr("A measure added here is reported for each copy."));
    m_empty->setVisible(elements.empty());
    m_filter->setVisible(elements.size() > cardsWithoutFilter || !m_filter->text().isEmpty());
    std::erase_if(elements,
                  [&](ElementRef e) { return !qs(net->nameOf(e)).contains(m_filter->text(), Qt::CaseInsensitive); });
    m_more->setVisible(elements.size() > mostCards);
    m_more->setText(tr("Shown: %1 of %2. Use the filter to reach the others.").arg(mostCards).arg(elements.size()));
    elements.resize(std::min(elements.size(), mostCards));
    for (; m_cards.size() > elements.size(); m_cards.pop_back()) {
        m_cards.back()->hide();
        m_cards.back()->deleteLater();
    }
    const bool sliders = m_kind == ElementKind::Parameter && !elements.empty();
    const std::set<std::string> whole = sliders ? wholeParameters(*net) : std::set<std::string>();
    for (std::size_t i = 0; i < elements.size(); ++i) {
        if (i == m_cards.size()) {
            m_cards.push_back(new FormulaCard(m_kind, m_workbench));
            m_column->insertWidget(static_cast<int>(i) + 1, m_cards.back());
            m_cards.back()->show();
        }
        m_cards[i]->bind(*document(), elements[i], whole.contains(net->nameOf(elements[i])));
    }
}

} // namespace tangible::gui
