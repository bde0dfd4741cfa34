find_package(Qt6 REQUIRED COMPONENTS Test)
# These definitions would name the checkout in every test file, and so defeat the compiler cache.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

if(TANGIBLE_SANITIZE MATCHES address)
    set(launcher prlimit --stack=100000000) # The sanitizer makes stack frames ten times as large.
endif()

if(TANGIBLE_UNITY)
    set(test_units FOLDER) # A layer would be all the tests of a program.
endif()

# One program for each folder. Every NAME_test.cpp holds one test class and is one CTest test.
function(tangible_add_tests folder library)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    set(target ${folder}-tests)
    add_executable(${target} ${sources})
    set(TANGIBLE_UNITY ${test_units})
    tangible_compile_in_units(${target})
    target_sources(${target} PRIVATE support/registry.cpp)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PRIVATE ${library} Qt6::Test)
    target_compile_options(${target} PRIVATE ${TANGIBLE_TEST_OPTIONS})
    target_precompile_headers(${target} PRIVATE ${TANGIBLE_STANDARD_HEADERS} ${TANGIBLE_CORE_HEADERS}
        <random> <QTest> ${ARGN})
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${launcher} $<TARGET_FILE:${target}> ${name})
    endforeach()
endfunction()

# The only file that knows where the checkout is, so that the others compile alike in every checkout.
set_source_files_properties(support/registry.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS TANGIBLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

tangible_add_tests(core Tangible::core)
tangible_add_tests(gui tangible_gui <QAction> <QApplication> <QGraphicsView> <QLineEdit> <QMainWindow> <QSignalSpy>
    <QTableView> <QUndoStack>)

# Each NAME_test.py drives the built programs, and each folder of cases/ is one test.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.py)
foreach(script IN LISTS scripts)
    cmake_path(REMOVE_EXTENSION script OUTPUT_VARIABLE name)
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT TANGIBLE_CLI=$<TARGET_FILE:tangible-cli>)
endforeach()

set(run_cases Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/cases/run_cases.py --cli $<TARGET_FILE:tangible-cli>)
file(GLOB expectations CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cases cases/*/expected.json)
foreach(expectation IN LISTS expectations)
    cmake_path(GET expectation PARENT_PATH group)
    add_test(NAME cases/${group} COMMAND ${run_cases} ${group})
endforeach()
# Files written by other tools belong to their authors, so they are kept beside the checkout.
add_test(NAME cases/corpus COMMAND ${run_cases} --optional ${PROJECT_SOURCE_DIR}/../shared/corpus
    --amend ${CMAKE_CURRENT_SOURCE_DIR}/cases/corpus_amendments.json)
set_tests_properties(cases/corpus PROPERTIES SKIP_RETURN_CODE 77)

add_subdirectory(benchmarks)
