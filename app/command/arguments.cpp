#include "app/command/arguments.h"

#include "app/command/common_flags.h"
#include "app/command/console.h"
#include "app/command/help.h"
#include "core/support/text.h"
#include "core/support/version.h"

#include <CLI/CLI.hpp>

#include <algorithm>

namespace tangible::cli {
namespace {

void declareFlags(CLI::App& parser, const std::vector<OptionSpec>& flags) {
    for (const OptionSpec& flag : flags) {
        if (flag.kind == OptionSpec::Kind::Switch)
            parser.add_flag("--" + flag.name)->disable_flag_override();
        else
            parser.add_option("--" + flag.name)->type_name(flag.valueName)->take_all();
    }
}

Options givenFlags(const CLI::App& parser, const std::vector<OptionSpec>& flags) {
    Options given;
    for (const OptionSpec& flag : flags) {
        const std::vector<std::string>& values = parser.get_option("--" + flag.name)->results();
        if (values.empty())
            continue;
        std::vector<std::string>& kept = given[flag.name];
        if (flag.kind != OptionSpec::Kind::Switch)
            kept.assign(flag.kind == OptionSpec::Kind::Repeated ? values.begin() : values.end() - 1, values.end());
    }
    return given;
}

Diagnostic unexpectedArgument(const Executable& program, const Command& command, const std::string& argument) {
    if (!argument.starts_with('-'))
        return badInput(msg("'%1' was not expected. Usage: %2", abbreviated(argument), usageLine(program, command)));
    std::vector<std::string> names;
    for (const auto& flags : {command.options, commonFlags(command)})
        for (const OptionSpec& flag : flags)
            names.push_back("--" + flag.name);
    const std::string name = abbreviated(argument.substr(0, argument.find('=')));
    if (const auto nearest = nearestWord(name, names))
        return badInput(msg("'%1' has no flag %2. Did you mean %3?", command.name, name, *nearest));
    return badInput(msg("'%1' has no flag %2. '%3 %1 --help' lists its flags.", command.name, name, program.name));
}

/// `argv[0]` is the command's name.
Result<Arguments> parseCommand(const Executable& program, const Command& command, int argc, const char* const* argv) {
    const std::vector<OptionSpec> common = commonFlags(command);
    std::string file;
    Invocation invocation{.command = &command};
    CLI::App parser;
    parser.allow_extras();
    parser.add_option("FILE", file);
    if (!command.operand.name.empty())
        parser.add_option(command.operand.name, invocation.operand);
    declareFlags(parser, command.options);
    declareFlags(parser, common);
    try {
        parser.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        return Arguments{.text = commandHelp(program, command)};
    } catch (const CLI::ParseError& error) {
        return badInput(msg("%1. '%2 %3 --help' lists the flags.", error.what(), program.name, command.name));
    }
    for (const std::string& extra : parser.remaining())
        if (extra != "--")
            return unexpectedArgument(program, command, extra);
    if (file.empty() || (command.operand.required && invocation.operand.empty()))
        return badInput(
            msg("%1 is missing. Usage: %2", file.empty() ? "FILE" : command.operand.name, usageLine(program, command)));
    invocation.file = file;
    invocation.options = givenFlags(parser, command.options);
    if (const auto applied = applyCommonFlags(givenFlags(parser, common), invocation); !applied)
        return applied.errors();
    return Arguments{.invocation = std::move(invocation)};
}

Diagnostic unknownCommand(const Executable& program, const std::string& name) {
    std::vector<std::string> names;
    names.reserve(program.commands.size());
    for (const Command& command : program.commands)
        names.push_back(command.name);
    if (const auto nearest = nearestWord(name, names))
        return badInput(msg("There is no command '%1'. Did you mean '%2'?", abbreviated(name), *nearest));
    return badInput(msg("There is no command '%1'. The command comes first, and is one of: %2.", abbreviated(name),
                        join(names, ", ")));
}

} // namespace

Result<Arguments> parseArguments(const Executable& program, int argc, const char* const* argv) {
    if (argc < 2)
        return badInput(msg("Give a command and a model, as in '%1 solve queue.tnet'. '%1 --help' lists the commands.",
                            program.name));
    const std::string first = argv[1];
    if (first == "--version")
        return Arguments{.text = program.name + " " + version() + "\n"};
    const bool asksForHelp = first == "--help" || first == "-h" || first == "help";
    if (asksForHelp && argc == 2)
        return Arguments{.text = programHelp(program)};
    const std::string name = asksForHelp ? argv[2] : first;
    const auto command = std::ranges::find(program.commands, name, &Command::name);
    if (command == program.commands.end())
        return unknownCommand(program, name);
    if (asksForHelp)
        return Arguments{.text = commandHelp(program, *command)};
    return parseCommand(program, *command, argc - 1, argv + 1);
}

int runProgram(const Executable& program, int argc, const char* const* argv,
               const std::function<ExitStatus(const Invocation&)>& run) {
    const auto arguments = parseArguments(program, argc, argv);
    if (!arguments)
        return printDiagnostics(arguments.errors());
    return arguments->invocation ? run(*arguments->invocation) : printOutput(arguments->text);
}

} // namespace tangible::cli
