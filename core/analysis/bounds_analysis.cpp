#include "core/analysis/entries.h"

namespace tangible {

Analysis boundsAnalysis() {
    return {};
}

} // namespace tangible
