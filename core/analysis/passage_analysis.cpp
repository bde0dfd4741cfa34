#include "core/analysis/entries.h"

namespace tangible {

Analysis passageAnalysis() {
    return {};
}

} // namespace tangible
