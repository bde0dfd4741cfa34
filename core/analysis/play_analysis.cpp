#include "core/analysis/entries.h"

namespace tangible {

Analysis playAnalysis() {
    return {};
}

} // namespace tangible
