#pragma once

#include "core/results/caveat.h"

#include <QToolButton>

namespace tangible::gui {

/// One word beside results that says what they rest on. Pointing at it or pressing it explains the word.
class GuaranteeButton final : public QToolButton {
public:
    explicit GuaranteeButton(QWidget* parent = nullptr);

    /// `shown` is for the figures in view, and `overall` serves where they state nothing. With neither it hides.
    void setGuarantee(Caveat shown, std::optional<Guarantee> overall);
};

} // namespace tangible::gui
