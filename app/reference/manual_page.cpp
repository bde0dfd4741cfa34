#include "app/command/common_flags.h"
#include "app/command/help.h"
#include "app/reference/reference.h"
#include "core/support/version.h"

namespace tangible::cli {
namespace {

/// One line of roff that prints `text` as it is, so that commands can be copied from the page.
std::string roffLine(const std::string& text) {
    std::string out = "\\&";
    for (const char letter : text) {
        switch (letter) {
        case '\\':
            out += "\\e";
            break;
        case '-':
            out += "\\-";
            break;
        case '\'':
            out += "\\(aq";
            break;
        case '`':
            out += "\\(ga";
            break;
        case '^':
            out += "\\(ha";
            break;
        case '\n':
            out += ' ';
            break;
        default:
            out += letter;
        }
    }
    return out + '\n';
}

std::string roffEntry(const std::string& term, const std::string& text) {
    return ".TP\n.B\n" + roffLine(term) + roffLine(text);
}

std::string roffFlags(const std::vector<OptionSpec>& flags) {
    std::string out;
    for (const OptionSpec& flag : flags)
        out += roffEntry(flagTerm(flag), flagHelp(flag));
    return out;
}

std::string roffCommand(const Executable& program, const Command& command) {
    std::string out = ".SS " + command.name + "\n.B\n" + roffLine(usageLine(program, command)) + ".PP\n" +
                      roffLine(command.description.str()) + roffFlags(command.options);
    for (const std::string& example : command.examples)
        out += ".IP $ 2\n" + roffLine(program.name + ' ' + command.name + ' ' + example);
    return out;
}

} // namespace

std::string manualPage(const Executable& program) {
    std::string out = ".TH TANGIBLE\\-CLI 1 \"\" \"Tangible " + tangible::version() +
                      "\" \"User Commands\"\n.nh\n.ad l\n"
                      ".SH NAME\ntangible\\-cli \\- analyse stochastic and timed Petri nets\n.SH SYNOPSIS\n.B\n" +
                      roffLine(program.name + " COMMAND FILE [flags]") + ".SH DESCRIPTION\n" +
                      roffLine(program.description) + ".SH FLAGS OF EVERY COMMAND\n" + roffFlags(commonFlags({})) +
                      ".SH COMMANDS\n";
    for (const Command& command : program.commands)
        out += roffCommand(program, command);
    out += ".SH EXIT STATUS\n";
    for (const auto& [status, meaning] : exitStatusMeanings())
        out += roffEntry(std::to_string(status), meaning);
    return out + ".SH FILES\nUnder the prefix of the installation, such as /usr:\n" +
           roffEntry("share/tangible/examples", "The models named above.") +
           roffEntry("share/doc/tangible/manual", "The manual, in Markdown.") +
           ".SH SEE ALSO\n.BR tangible (1),\n.BR tangible\\-mpi (1)\n";
}

} // namespace tangible::cli
