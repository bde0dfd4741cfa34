cmake_minimum_required(VERSION 3.25)
project(Tangible VERSION 1.0.0 LANGUAGES CXX)

option(TANGIBLE_WERROR "Treat compiler warnings as errors" OFF)
option(TANGIBLE_GUI "Build the window, the renderer and the tests, which need Qt" ON)
set(TANGIBLE_UNITY ON CACHE STRING
    "What is compiled as one unit. ON: a layer or several, quickest from scratch. FOLDER: a folder. OFF: a file")
set(TANGIBLE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")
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
