#include "core/analysis/entries.h"

namespace tangible {

Analysis solveAnalysis() {
    return {};
}

} // namespace tangible
