#pragma once

#include "core/net/distributions/distribution.h"
#include "gui/document/net_document.h"

#include <QCoreApplication>
#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace tangible::gui {

class DensityPlot;

/// A general transition's density, mean and coefficient of variation, with the offer of a phase-type fit.
class DistributionPreview final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DistributionPreview)
public:
    DistributionPreview();

    /// Shows only for a single general transition whose distribution is sound in the initial marking.
    void bind(NetDocument& document, const std::vector<ElementRef>& elements);

private:
    void replaceByFit();

    QPointer<NetDocument> m_document;
    TransitionId m_transition;
    DelayPointer m_delay;
    DensityPlot* m_plot;
    QLabel* m_figures;
    QPushButton* m_fit;
};

} // namespace tangible::gui
