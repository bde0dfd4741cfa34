#include "core/analysis/sweep/best_figure.h"

namespace tangible {

std::optional<BestFigure> findBestFigure(const std::vector<MeasuredValue>& figures, Best wanted) {
    const bool greatest = wanted == Best::Greatest;
    const auto better = [greatest](double a, double b) { return greatest ? a > b : a < b; };
    const auto worstCase = [greatest](const MeasuredValue& figure) { return greatest ? figure.low : figure.high; };
    const auto bestCase = [greatest](const MeasuredValue& figure) { return greatest ? figure.high : figure.low; };

    std::optional<BestFigure> found;
    double record = 0;
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const std::optional<double> score = figures[i].isOnlyBelow() ? worstCase(figures[i]) : figures[i].value;
        if (score && (!found || better(*score, record))) {
            found = BestFigure{i};
            record = *score;
        }
    }
    if (!found)
        return found;
    const double assured = worstCase(figures[found->best]).value_or(record);
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const std::optional<double> hope = bestCase(figures[i]) ? bestCase(figures[i]) : figures[i].value;
        if (i != found->best && hope && !better(assured, *hope))
            found->rivals.push_back(i);
    }
    return found;
}

} // namespace tangible
