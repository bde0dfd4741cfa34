#include "core/analysis/entries.h"

namespace tangible {

Analysis sweepAnalysis() {
    return {};
}

} // namespace tangible
