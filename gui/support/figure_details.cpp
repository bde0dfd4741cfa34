#include "gui/support/figure_details.h"

#include "core/results/measured_text.h"
#include "gui/support/strings.h"

namespace tangible::gui {

QStringList figureDetails(const MeasuredValue& figure) {
    QStringList lines;
    const Message word = guaranteeWord(figure.guarantee);
    if (const Message interval = intervalText(figure); !interval.empty())
        lines << translated(msg("Interval: %1 (%2)", interval, word));
    else if (figure.value && figure.guarantee != Guarantee::Proved)
        lines << translated(msg("No interval (%1)", word));
    if (!figure.note.empty())
        lines << translated(figure.note);
    return lines;
}

} // namespace tangible::gui
