#include "app/command/arguments.h"
#include "app/command/commands.h"

int main(int argc, char** argv) {
    return tangible::cli::runProgram(tangible::cli::commandLineProgram(), argc, argv);
}
