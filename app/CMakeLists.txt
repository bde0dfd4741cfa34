find_package(CLI11 REQUIRED)
find_package(spdlog REQUIRED)

# Flags, terminal output and the commands that every command-line program shares. It has no Qt in it.
file(GLOB sources CONFIGURE_DEPENDS command/*.cpp)
add_library(tangible_command STATIC ${sources})
tangible_compile_in_units(tangible_command)
target_link_libraries(tangible_command PUBLIC Tangible::core PRIVATE CLI11::CLI11 spdlog::spdlog)
target_compile_options(tangible_command PRIVATE ${TANGIBLE_COLD_OPTIONS})

add_custom_target(programs)

# Makes the program NAME from the sources in FOLDER, if there are any.
function(tangible_add_program name folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(sources)
        add_executable(${name} ${sources})
        add_dependencies(programs ${name})
        tangible_compile_in_units(${name})
        target_link_libraries(${name} PRIVATE ${ARGN})
        target_compile_options(${name} PRIVATE ${TANGIBLE_COLD_OPTIONS})
    endif()
endfunction()

tangible_add_program(tangible-cli cli tangible_command)
if(TANGIBLE_GUI)
    tangible_add_program(tangible-render render tangible_command tangible_gui)
    tangible_add_program(tangible desktop tangible_gui)
endif()

# The only program that uses MPI. -DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON leaves it out.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
    tangible_add_program(tangible-mpi mpi tangible_command MPI::MPI_CXX)
else()
    message(STATUS "MPI was not found, so tangible-mpi is not built.")
endif()
