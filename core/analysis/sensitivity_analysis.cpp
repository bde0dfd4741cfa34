#include "core/analysis/entries.h"

namespace tangible {

Analysis sensitivityAnalysis() {
    return {};
}

} // namespace tangible
