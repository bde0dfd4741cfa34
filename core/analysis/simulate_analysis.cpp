#include "core/analysis/entries.h"

namespace tangible {

Analysis simulateAnalysis() {
    return {};
}

} // namespace tangible
