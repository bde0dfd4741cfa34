#include "core/formats/format.h"
#include "core/formats/tnet/tnet.h"

namespace tangible {

const std::vector<Format>& formatTable() {
    static const std::vector<Format> table = {
        {{std::string(nativeFormat), msg("Tangible net"), {"tnet"}}, isTnet, readTnet, writeTnet},
    };
    return table;
}

} // namespace tangible
