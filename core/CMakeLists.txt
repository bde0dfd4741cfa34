include(${PROJECT_SOURCE_DIR}/cmake/CoreLibraries.cmake)
find_package(nlohmann_json REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Boost REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(tangible_core STATIC ${sources})
tangible_group_by_folder(tangible_core)
add_library(Tangible::core ALIAS tangible_core)
target_include_directories(tangible_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(tangible_core
    PUBLIC Threads::Threads spdlog::spdlog PkgConfig::TANGIBLE_GMP
    PRIVATE pugixml::pugixml Tangible::glpk
            "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json;Eigen3::Eigen;Boost::headers>")
target_compile_features(tangible_core INTERFACE cxx_std_20)
target_compile_definitions(tangible_core PUBLIC TANGIBLE_VERSION="${PROJECT_VERSION}")
if(TANGIBLE_SANITIZE)
    target_compile_options(tangible_core PRIVATE -O1) # Unoptimised, the tests would take hours.
    target_link_options(tangible_core INTERFACE -fsanitize=${TANGIBLE_SANITIZE})
endif()
target_precompile_headers(tangible_core PRIVATE ${TANGIBLE_STANDARD_HEADERS})
