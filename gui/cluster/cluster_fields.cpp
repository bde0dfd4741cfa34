#include "gui/cluster/cluster_fields.h"

#include "gui/cluster/mpi_launch.h"
#include "gui/support/strings.h"
#include "gui/workbench/document_panel.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace tangible::gui {

ClusterFields::ClusterFields(QFormLayout& form, const ClusterSettings& settings)
    : QObject(&form), m_ranks(new QSpinBox), m_hostFile(new QLineEdit(settings.hostFile)) {
    m_ranks->setObjectName("ranks");
    m_ranks->setRange(0, 100'000);
    m_ranks->setSpecialValueText(tr("None: solve without MPI"));
    m_ranks->setValue(settings.ranks);
    form.addRow(tr("&Ranks"), m_ranks);

    m_hostFile->setObjectName("hostFile");
    m_hostFile->setPlaceholderText(tr("This machine only"));
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, &ClusterFields::chooseHostFile);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_hostFile, 1);
    row->addWidget(choose);
    auto* label = new QLabel(tr("Host &file"));
    label->setBuddy(m_hostFile);
    form.addRow(label, row);
    const auto enable = [this, choose](int ranks) {
        m_hostFile->setEnabled(ranks > 0);
        choose->setEnabled(ranks > 0);
    };
    connect(m_ranks, &QSpinBox::valueChanged, this, enable);
    enable(settings.ranks);

    const auto programs = findMpiPrograms();
    form.addRow(newMutedLabel(programs
                                  ? tr("With ranks, Solve runs through mpirun, and the memory limit is for each rank.")
                                  : translated(programs.error().message)));
}

ClusterSettings ClusterFields::settings() const {
    return {m_ranks->value(), m_hostFile->text().trimmed()};
}

void ClusterFields::chooseHostFile() {
    auto* dialog = new QFileDialog(m_hostFile->window(), tr("Choose a Host File"), m_hostFile->text());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, m_hostFile, &QLineEdit::setText);
    dialog->open();
}

} // namespace tangible::gui

#include "moc_cluster_fields.cpp"
