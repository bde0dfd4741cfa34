cmake_minimum_required(VERSION 3.25)
project(Tangible VERSION 1.0.0 LANGUAGES CXX)

option(TANGIBLE_WERROR "Treat compiler warnings as errors" OFF)
option(TANGIBLE_GUI "Build the window, the renderer and the tests, which need Qt" ON)
include(CTest)
include(cmake/Compiler.cmake)

add_subdirectory(core)

if(TANGIBLE_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
    add_subdirectory(gui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(BUILD_TESTING AND TANGIBLE_GUI)
    add_subdirectory(tests)
endif()
