find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(spdlog REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Boost REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
find_library(GLPK_LIBRARY glpk REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(tangible_core STATIC ${sources})
add_library(Tangible::core ALIAS tangible_core)
target_include_directories(tangible_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(tangible_core
    PUBLIC Threads::Threads spdlog::spdlog PkgConfig::GMP
    PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml Eigen3::Eigen Boost::headers ${GLPK_LIBRARY})
target_compile_definitions(tangible_core PUBLIC TANGIBLE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(tangible_core PRIVATE ${TANGIBLE_STANDARD_HEADERS})
