#include "gui/modules/page_bar.h"

#include "core/support/text.h"
#include "gui/support/strings.h"
#include "gui/support/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QTabBar>

namespace tangible::gui {
namespace {

constexpr int mostListedCopies = 2000;

} // namespace

PageBar::PageBar(Pages& pages)
    : m_pages(pages), m_tabs(new QTabBar), m_copyLabel(new QLabel), m_copies(new QComboBox),
      m_neighbourLabel(new QLabel(tr("Neighbour"))), m_neighbours(new QComboBox) {
    m_tabs->setObjectName("pages");
    m_tabs->setAccessibleName(tr("Pages of the net"));
    m_tabs->setDocumentMode(true);
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_copies->setObjectName("copy");
    m_copies->setAccessibleName(tr("Copy"));
    m_copies->setToolTip(tr("The copy whose tokens and figures are shown. An edit changes every copy."));
    m_neighbours->setObjectName("neighbour");
    m_neighbours->setAccessibleName(tr("Neighbour"));
    m_neighbours->setToolTip(tr("The neighbour for which the repeated nodes are shown."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 8, 0);
    layout->addWidget(m_tabs, 1);
    for (const auto& [label, box] : {std::pair(m_copyLabel, m_copies), {m_neighbourLabel, m_neighbours}}) {
        label->setForegroundRole(QPalette::PlaceholderText);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        layout->addWidget(label);
        layout->addWidget(box);
    }
    connect(m_tabs, &QTabBar::currentChanged, this,
            [this](int index) { m_pages.showModule({m_tabs->tabData(index).toUInt()}); });
    connect(m_copies, &QComboBox::activated, this, [this] { m_pages.showCopy(m_copies->currentData().toUInt()); });
    connect(m_neighbours, &QComboBox::activated, this,
            [this] { m_pages.showCopy(m_pages.copy(), m_neighbours->currentData().toUInt()); });
    const auto refresh = [this] {
        showTabs();
        showCopies();
    };
    connect(&pages, &Pages::viewChanged, this, refresh);
    refresh();
}

void PageBar::showTabs() {
    const ElementList<Module>& modules = compositionOf(m_pages.root().net()).modules;
    const QSignalBlocker quiet(m_tabs);
    const int count = static_cast<int>(modules.size()) + 1;
    while (m_tabs->count() > count)
        m_tabs->removeTab(count);
    while (m_tabs->count() < count)
        m_tabs->addTab(icon(m_tabs->count() == 0 ? "net" : "module"), tr("Net"));
    int index = 0;
    for (const Module& module : modules) {
        m_tabs->setTabText(++index, qs(abbreviated(module.name(), 30)).replace("&", "&&"));
        m_tabs->setTabData(index, module.id.value);
    }
    m_tabs->setCurrentIndex(m_pages.module() ? static_cast<int>(modules.indexOf(m_pages.module())) + 1 : 0);
    // Without a parent it would be shown as a window.
    if (modules.empty() || parentWidget())
        setVisible(!modules.empty());
}

void PageBar::showCopies() {
    m_copies->clear();
    m_neighbours->clear();
    if (m_pages.copy() != 0) {
        const std::vector<ModuleCopy>& copies = m_pages.flattening()->tree.copies;
        const ModuleCopy& shown = copies[m_pages.copy()];
        for (CopyIndex index = 1; index < copies.size(); ++index)
            if ((copies[index].module == shown.module || copies[index].instance == shown.instance) &&
                (m_copies->count() < mostListedCopies || index == m_pages.copy()))
                m_copies->addItem(qs(abbreviated(copies[index].label, 30)), index);
        m_copies->setCurrentIndex(m_copies->findData(m_pages.copy()));
        const std::uint32_t neighbours = m_pages.neighbour() == 0 ? 0 : shown.grid.neighbourCount(shown.index);
        for (std::uint32_t rank = 0; rank < std::min<std::uint32_t>(neighbours, mostListedCopies); ++rank) {
            const std::uint32_t neighbour = shown.grid.neighbourAt(shown.index, rank);
            m_neighbours->addItem(QString::number(neighbour), neighbour);
        }
        m_neighbours->setCurrentIndex(m_neighbours->findData(m_pages.neighbour()));
    }
    m_copyLabel->setText(m_pages.copy() != 0        ? tr("Copy")
                         : !m_pages.module()        ? QString()
                         : m_pages.isFlatComplete() ? tr("No copy is in use")
                                                    : tr("The copies are not made yet"));
    m_copies->setVisible(m_copies->count() > 0);
    m_neighbourLabel->setVisible(m_neighbours->count() > 0);
    m_neighbours->setVisible(m_neighbours->count() > 0);
}

} // namespace tangible::gui
