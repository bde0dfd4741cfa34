#include "core/formats/program/calls.h"

#include "core/support/text.h"

#include <algorithm>

namespace tangible::program {
namespace {

class CallChecker {
public:
    explicit CallChecker(const SyntaxTree& tree) : m_tree(tree) {
        for (const Process& process : tree.processes)
            if (!m_graph.processes.emplace(process.name.text, CallGraph::Entry{&process}).second)
                reject(tree.text, process.name.offset,
                       msg("There is already a process called '%1'. Rename one of the two.", process.name.text));
    }

    CallGraph check() {
        static_cast<void>(extentOf(m_tree.start, 0));
        countCopies(m_tree.start);
        for (const Process& process : m_tree.processes)
            static_cast<void>(extentOf(process, 0));
        return std::move(m_graph);
    }

private:
    struct Extent {
        std::size_t statements = 0;
        std::size_t depth = 0;
    };

    Extent extentOf(const std::vector<Statement>& body, std::size_t depth) {
        Extent total;
        for (const Statement& s : body) {
            // The parts of an `if` or a choice are no level of their own.
            const std::size_t level = s.kind == Statement::Kind::If || s.kind == Statement::Kind::Choice ? 0 : 1;
            Extent inner;
            if (depth <= maxProgramNesting)
                inner = s.kind == Statement::Kind::Call ? extentOf(calleeOf(s), depth + 1)
                                                        : extentOf(s.body, depth + level);
            const bool written = s.line != 0; // The two parts of an `if` are not.
            total.statements += (written ? 1 : 0) + inner.statements;
            total.depth = std::max(total.depth, inner.statements > 0 ? inner.depth + level : 0);
            if (depth + total.depth > maxProgramNesting)
                reject(m_tree.text, s.offset,
                       msg("Statements and calls are nested more than %1 levels deep. Flatten the program.",
                           maxProgramNesting));
            if (total.statements > maxProgramStatements)
                reject(m_tree.text, s.offset,
                       msg("With a copy of a process for each call, the program has more statements than the limit of "
                           "%1. Use a loop in place of repeated calls.",
                           maxProgramStatements));
        }
        return total;
    }

    Extent extentOf(const Process& process, std::size_t depth) {
        if (const auto known = m_extents.find(&process); known != m_extents.end())
            return known->second;
        m_callers.push_back(process.name.text);
        Extent extent = extentOf(process.body, depth);
        extent.statements += process.variables.size() + process.formals.size();
        m_callers.pop_back();
        return m_extents[&process] = extent;
    }

    const Process& calleeOf(const Statement& call) {
        const auto found = m_graph.processes.find(call.name.text);
        if (found == m_graph.processes.end()) {
            std::vector<std::string> names = keywords();
            for (const auto& entry : m_graph.processes)
                names.push_back(entry.first);
            reject(m_tree.text, call.name.offset,
                   msg("There is no process called '%1'. %2", call.name.text,
                       suggestion(call.name.text, names, msg("Plain code is written as 'work NAME'."))));
        }
        if (const auto first = std::ranges::find(m_callers, call.name.text); first != m_callers.end())
            reject(m_tree.text, call.name.offset,
                   msg("'%1' calls itself (%2 > %1), so its net would have no end. Use a loop.", call.name.text,
                       abbreviated(join({first, m_callers.end()}, " > "), 200)));
        const Process& process = *found->second.process;
        if (process.formals.size() != call.arguments.size())
            reject(m_tree.text, call.name.offset,
                   msg("The arguments do not fit '%1': it takes %2 and is given %3.", call.name.text,
                       process.formals.size(), call.arguments.size()));
        return process;
    }

    void countCopies(const std::vector<Statement>& body) {
        for (const Statement& s : body) {
            countCopies(s.body);
            if (s.kind != Statement::Kind::Call)
                continue;
            CallGraph::Entry& entry = m_graph.processes.at(s.name.text);
            ++entry.copies;
            countCopies(entry.process->body);
        }
    }

    const SyntaxTree& m_tree;
    CallGraph m_graph;
    std::map<const Process*, Extent> m_extents;
    std::vector<std::string> m_callers;
};

} // namespace

CallGraph checkCalls(const SyntaxTree& tree) {
    return CallChecker(tree).check();
}

} // namespace tangible::program
