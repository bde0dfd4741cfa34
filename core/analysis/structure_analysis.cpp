#include "core/analysis/entries.h"

namespace tangible {

Analysis structureAnalysis() {
    return {};
}

} // namespace tangible
