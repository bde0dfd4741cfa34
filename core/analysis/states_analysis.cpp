#include "core/analysis/entries.h"

namespace tangible {

Analysis statesAnalysis() {
    return {};
}

} // namespace tangible
