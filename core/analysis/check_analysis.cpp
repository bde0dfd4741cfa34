#include "core/analysis/entries.h"

namespace tangible {

Analysis checkAnalysis() {
    return {};
}

} // namespace tangible
