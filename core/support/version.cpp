#include "core/support/version.h"

namespace tangible {

std::string version() {
    return TANGIBLE_VERSION;
}

} // namespace tangible
