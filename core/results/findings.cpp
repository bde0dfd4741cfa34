#include "core/results/findings.h"

#include "core/results/measured_text.h"

#include <cmath>

namespace tangible {

Row& Row::add(const MeasuredValue& figure) {
    measured.resize(cells.size());
    measured.emplace_back(figure);
    cells.push_back(figure.value ? Cell(*figure.value) : figure.isOnlyBelow() ? Cell(figureText(figure, 1)) : Cell());
    return *this;
}

const MeasuredValue* Row::measuredAt(std::size_t column) const {
    return column < measured.size() && measured[column] ? &*measured[column] : nullptr;
}

Sample sampleOf(double x, const MeasuredValue& figure) {
    constexpr double visibleWidth = 1e-4;
    Sample sample{.x = x, .y = figure.value, .note = figure.note, .measured = figure};
    if (figure.guarantee == Guarantee::Statistical ||
        figure.error() > visibleWidth * std::abs(figure.value.value_or(0))) {
        sample.low = figure.low;
        sample.high = figure.high;
    }
    if (figure.isOnlyBelow() && sample.note.empty())
        sample.note = figureText(figure, 1);
    return sample;
}

} // namespace tangible
