// The build runs this to write the manual page and the shell completions of tangible-cli into a folder.
#include "app/command/commands.h"
#include "app/reference/reference.h"

#include <fstream>
#include <iostream>

int main(int argc, char** argv) {
    using namespace tangible::cli;
    if (argc != 2) {
        std::cerr << "Usage: write-reference FOLDER\n";
        return BadUsage;
    }
    const Graphics none;
    const Executable program = commandLineProgram(none);
    for (const auto& [ending, text] : {std::pair{".1", manualPage(program)},
                                       {".bash", bashCompletion(program)},
                                       {".zsh", zshCompletion(program)},
                                       {".fish", fishCompletion(program)}}) {
        const auto path = std::filesystem::path(argv[1]) / (program.name + ending);
        std::ofstream file(path, std::ios::binary);
        if (!(file << text << std::flush)) {
            std::cerr << path << " could not be written.\n";
            return BadUsage;
        }
    }
    return Success;
}
