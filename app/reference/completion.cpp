#include "app/command/common_flags.h"
#include "app/reference/reference.h"
#include "core/analysis/options.h"
#include "core/support/text.h"

#include <string_view>

namespace tangible::cli {
namespace {

std::vector<OptionSpec> everyFlag(const Command& command) {
    std::vector<OptionSpec> flags = command.options;
    for (OptionSpec& flag : commonFlags(command))
        flags.push_back(std::move(flag));
    flags.push_back({.name = "help", .kind = OptionSpec::Kind::Switch, .help = Message("Explain this command.")});
    return flags;
}

bool takesValue(const OptionSpec& flag) {
    return flag.kind != OptionSpec::Kind::Switch;
}

bool takesFile(const OptionSpec& flag) {
    return flag.type == OptionType::File;
}

std::string wordsOf(const OptionSpec& flag) {
    return join(choiceWords(flag), " ");
}

std::string withBackslashes(const std::string& text, std::string_view special) {
    std::string out;
    for (const char letter : text) {
        if (special.find(letter) != std::string_view::npos)
            out += '\\';
        out += letter;
    }
    return out;
}

std::string zshWord(const std::string& text) {
    return '"' + withBackslashes(text, "\\\"$`") + '"';
}

std::string fishWord(const std::string& text) {
    return '\'' + withBackslashes(text, "\\'") + '\'';
}

std::string zshFlag(const OptionSpec& flag) {
    std::string spec = (flag.kind == OptionSpec::Kind::Repeated ? "*--" : "--") + flag.name + '[' +
                       withBackslashes(flag.help.str(), "\\[]") + ']';
    if (takesValue(flag))
        spec += ':' + withBackslashes(flag.valueName, ":") +
                (takesFile(flag)        ? ":_files"
                 : flag.choices.empty() ? ": "
                                        : ":(" + wordsOf(flag) + ")");
    return zshWord(spec);
}

} // namespace

std::string bashCompletion(const Executable& program) {
    std::string commands;
    std::string cases;
    std::string choices;
    for (const Command& command : program.commands) {
        std::string flags;
        std::string valued;
        for (const OptionSpec& flag : everyFlag(command)) {
            flags += " --" + flag.name;
            if (takesValue(flag) && !takesFile(flag))
                valued += " --" + flag.name;
            if (!flag.choices.empty())
                choices += "    '" + command.name + " --" + flag.name + "') words='" + wordsOf(flag) + "' ;;\n";
        }
        commands += command.name + ' ';
        cases.append("    ").append(command.name).append(") flags='").append(flags);
        cases.append("' valued='").append(valued).append(" ' ;;\n");
    }
    return "# Completion of " + program.name + " for bash. Where it offers nothing, bash offers files.\n" +
           "_tangible_cli() {\n    local flags= valued= words=\n    case ${COMP_WORDS[1]} in\n" + cases +
           "    esac\n    case \"${COMP_WORDS[1]} $3\" in\n" + choices + R"(    esac
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        COMPREPLY=($(compgen -W ')" +
           commands + R"(--help --version' -- "$2"))
    elif [[ $valued == *" $3 "* ]]; then
        compopt +o default 2>/dev/null
        COMPREPLY=($(compgen -W "$words" -- "$2"))
    elif [[ $2 == -* ]]; then
        COMPREPLY=($(compgen -W "$flags" -- "$2"))
    fi
    return 0
}
complete -o default -F _tangible_cli )" +
           program.name + '\n';
}

std::string zshCompletion(const Executable& program) {
    std::string out = "#compdef " + program.name + "\n\nif ((CURRENT == 2)); then\n    local -a known=(\n";
    for (const Command& command : program.commands)
        out += "        " + zshWord(command.name + ':' + command.title.str()) + '\n';
    out += "    )\n    _describe command known\n    return\nfi\nshift words\n((CURRENT--))\ncase $words[1] in\n";
    for (const Command& command : program.commands) {
        out += command.name + ") _arguments \\\n";
        for (const OptionSpec& flag : everyFlag(command))
            out += "    " + zshFlag(flag) + " \\\n";
        out += "    '*:file:_files' ;;\n";
    }
    return out + "esac\n";
}

std::string fishCompletion(const Executable& program) {
    const std::string start = "complete -c " + program.name + " -n ";
    std::string out;
    for (const Command& command : program.commands) {
        out += start + "__fish_use_subcommand -f -a " + command.name + " -d " + fishWord(command.title.str()) + '\n';
        for (const OptionSpec& flag : everyFlag(command)) {
            const char* value = takesFile(flag) ? " -r" : takesValue(flag) ? " -x" : "";
            out += start + fishWord("__fish_seen_subcommand_from " + command.name) + " -l " + flag.name + value +
                   (flag.choices.empty() ? "" : " -a " + fishWord(wordsOf(flag))) + " -d " + fishWord(flag.help.str()) +
                   '\n';
        }
    }
    return out;
}

} // namespace tangible::cli
