#include "tests/fuzz/exercise.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const target = std::getenv("TANGIBLE_FUZZ_TARGET");
    const std::string fault =
        tangible::test::exercise(target != nullptr ? target : "", {reinterpret_cast<const char*>(data), size});
    if (!fault.empty()) {
        std::cerr << fault << '\n';
        std::abort();
    }
    return 0;
}
