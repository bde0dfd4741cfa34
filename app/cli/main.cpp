#include "app/command/arguments.h"
#include "app/command/commands.h"

int main(int argc, char** argv) {
    using namespace tangible::cli;
    const Graphics none;
    return runProgram(commandLineProgram(none), argc, argv, [argv](const Invocation& invocation) {
        return needsGraphics(invocation) ? handOverToRenderer(argv) : execute(invocation);
    });
}
