#include "core/analysis/entries.h"

namespace tangible {

Analysis prioritiesAnalysis() {
    return {};
}

} // namespace tangible
