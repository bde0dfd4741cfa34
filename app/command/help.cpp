#include "app/command/help.h"

#include "app/command/common_flags.h"
#include "core/analysis/options.h"
#include "core/output/plain_text.h"

#include <algorithm>

namespace tangible::cli {
namespace {

std::string helpEntry(const std::string& term, const std::string& text, std::size_t indent) {
    const std::string line = "  " + term;
    const std::string gap =
        line.size() + 2 > indent ? '\n' + std::string(indent, ' ') : std::string(indent - line.size(), ' ');
    return line + gap + wrapped(text, indent) + '\n';
}

std::string flagList(const std::string& heading, const std::vector<OptionSpec>& flags) {
    std::string out = flags.empty() ? "" : '\n' + heading + '\n';
    for (const OptionSpec& flag : flags)
        out += helpEntry(flagTerm(flag), flagHelp(flag), 26);
    return out;
}

std::string exampleLine(const Executable& program, const Command& command, const std::string& example) {
    return "  " + program.name + ' ' + command.name + ' ' + example + '\n';
}

} // namespace

std::string flagTerm(const OptionSpec& flag) {
    return "--" + flag.name + (flag.kind == OptionSpec::Kind::Switch ? "" : ' ' + flag.valueName);
}

std::string flagHelp(const OptionSpec& flag) {
    return optionHelp(flag).str() + (flag.kind == OptionSpec::Kind::Repeated ? " Repeatable." : "");
}

std::vector<std::pair<int, std::string>> exitStatusMeanings() {
    return {{Success, "done"},
            {BadUsage, "bad usage or a bad model"},
            {LimitReached, "a limit was reached, or the net is unbounded"},
            {NoAnswer, "the analysis does not apply to this net, or did not converge"}};
}

std::string usageLine(const Executable& program, const Command& command) {
    std::string line = program.name + ' ' + command.name + " FILE";
    if (!command.operand.name.empty())
        line += command.operand.required ? ' ' + command.operand.name : " [" + command.operand.name + ']';
    for (const OptionSpec& option : command.options)
        if (option.required)
            line += " --" + option.name + ' ' + option.valueName;
    return line + " [flags]";
}

std::string programHelp(const Executable& program) {
    std::string out = wrapped(program.description) + "\n\nUsage: " + program.name + " COMMAND FILE [flags]\n";
    out += "\nCommands:\n";
    for (const Command& command : program.commands)
        out += helpEntry(command.name, command.title.str(), 16);
    out += "\nExamples:\n";
    for (const Command& command : program.commands)
        if (!command.examples.empty())
            out += exampleLine(program, command, command.examples.front());
    out += flagList("Flags of every command:", commonFlags({}));
    out += "\nExit status:\n";
    for (const auto& [status, meaning] : exitStatusMeanings())
        out += helpEntry(std::to_string(status), meaning, 5);
    return out + "\n'" + program.name + " COMMAND --help' explains one command; --version names this release.\n";
}

std::string commandHelp(const Executable& program, const Command& command) {
    std::string out = "Usage: " + usageLine(program, command) + "\n\n" + wrapped(command.description.str()) + '\n';
    out += command.examples.empty() ? "" : "\nExamples:\n";
    for (const std::string& example : command.examples)
        out += exampleLine(program, command, example);
    return out + flagList("Flags:", command.options) + flagList("Flags of every command:", commonFlags(command));
}

} // namespace tangible::cli
