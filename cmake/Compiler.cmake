# Compiler settings for every target, and the tools that keep builds quick where they are installed.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Wall -Wextra -fno-semantic-interposition $<$<BOOL:${TANGIBLE_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 raises these falsely inside std::string and std::optional.
        add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC spends a seventh of its time collecting garbage, unless it may use this many kilobytes first.
        add_compile_options(--param=ggc-min-heapsize=1000000 -pipe)
    endif()
    # Most code runs once for each analysis, or waits for Qt. Optimising it fully would only slow the build.
    set(cold -O1)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # Such code gains by inlining and little else. These passes would add a quarter to its compile time.
        foreach(pass tree-pta tree-dominator-opts thread-jumps ipa-modref inline-functions-called-once tree-loop-optimize
                     move-loop-invariants dse tree-sink tree-bit-ccp forward-propagate if-conversion if-conversion2
                     tree-reassoc tree-slsr shrink-wrap cprop-registers)
            list(APPEND cold -fno-${pass})
        endforeach()
    endif()
    list(TRANSFORM cold REPLACE ".+" "$<$<CONFIG:Release>:\\0>" OUTPUT_VARIABLE TANGIBLE_COLD_OPTIONS)
    set(TANGIBLE_TEST_OPTIONS -O0)
endif()

if(TANGIBLE_SANITIZE)
    add_compile_options(-fsanitize=${TANGIBLE_SANITIZE} -fno-sanitize-recover=undefined -g1 -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${TANGIBLE_SANITIZE})
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
        CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold TANGIBLE_HAVE_MOLD)
if(TANGIBLE_HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

set(TANGIBLE_STANDARD_HEADERS <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <numeric>
    <optional> <set> <span> <stop_token> <string> <unordered_map> <unordered_set> <variant> <vector>)
# Nearly every file includes these, and parsing them costs more than the rest of a small folder.
set(TANGIBLE_CORE_HEADERS [["core/net/compile.h"]] [["core/results/findings.h"]] [["core/support/job.h"]])

# Qt 6.4's moc cannot parse the <concepts> of GCC 12, and has no need to.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# Compiles the target's sources in units, as TANGIBLE_UNITY says. A layer is a folder directly under the present one,
# with all that is inside it. Each list after TOGETHER names layers that share a unit, and so their template
# instances. The layers after COLD are optimised less. CMake's own unity files would hold the path of the checkout, and
# so defeat the compiler cache.
function(tangible_compile_in_units target)
    cmake_parse_arguments(PARSE_ARGV 1 layers "" "" "COLD;TOGETHER")
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(units)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH unit)
        cmake_path(RELATIVE_PATH unit)
        string(REGEX MATCH "^[^/]*" layer ${unit})
        if(NOT TANGIBLE_UNITY STREQUAL "FOLDER")
            set(unit ${layer})
            foreach(group IN LISTS layers_TOGETHER)
                if(layer IN_LIST ${group})
                    list(GET ${group} 0 unit)
                endif()
            endforeach()
        endif()
        get_source_file_property(stands_alone ${source} SKIP_PRECOMPILE_HEADERS)
        if(TANGIBLE_UNITY AND NOT stands_alone)
            set_source_files_properties(${source} PROPERTIES HEADER_FILE_ONLY ON)
            cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            string(APPEND text_of_${unit} "#include \"${source}\"\n")
            list(APPEND units ${unit})
            set(source ${CMAKE_CURRENT_BINARY_DIR}/${unit}/unit.cpp)
        endif()
        if(layer IN_LIST layers_COLD)
            set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS "${TANGIBLE_COLD_OPTIONS}")
        endif()
    endforeach()
    list(REMOVE_DUPLICATES units)
    foreach(unit IN LISTS units)
        file(CONFIGURE OUTPUT ${unit}/unit.cpp CONTENT "${text_of_${unit}}")
        set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${unit}/unit.cpp PROPERTIES SKIP_AUTOGEN ON)
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${unit}/unit.cpp)
    endforeach()
    if(TANGIBLE_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        target_compile_options(${target} PRIVATE -Wno-subobject-linkage) # It takes the included sources for headers.
    endif()
endfunction()
