cmake_minimum_required(VERSION 3.25)
project(Tangible VERSION 1.0.0 LANGUAGES CXX)

option(TANGIBLE_WERROR "Treat compiler warnings as errors" OFF)
include(CTest)
include(cmake/Compiler.cmake)

add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
add_subdirectory(gui)
add_subdirectory(app)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
