# find_package(Tangible) gives the target Tangible::core.
include(${CMAKE_CURRENT_LIST_DIR}/CoreLibraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/TangibleTargets.cmake)
