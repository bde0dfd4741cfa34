#include "core/analysis/entries.h"

namespace tangible {

Analysis transientAnalysis() {
    return {};
}

} // namespace tangible
