#include "core/analysis/entries.h"

namespace tangible {

Analysis infoAnalysis() {
    return {};
}

} // namespace tangible
