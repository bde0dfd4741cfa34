#include "app/command/command.h"

#include "app/command/console.h"
#include "app/command/supervisor.h"
#include "core/net/compile.h"
#include "core/net/modules/flatten.h"
#include "core/output/csv.h"
#include "core/output/json.h"
#include "core/output/plain_text.h"
#include "core/support/text.h"

#include <algorithm>

namespace tangible::cli {
namespace {

std::optional<Diagnostic> checkAnswer(const LoadedNet& loaded, const std::string& key,
                                      const std::vector<std::string>& given) {
    const auto question = std::ranges::find(loaded.questions, key, &ReadQuestion::key);
    if (question == loaded.questions.end())
        return warning(msg("This file leaves no question '%1' open, so --answer has no effect on it.", key));
    std::vector<std::string> values;
    for (const auto& answer : question->answers)
        values.push_back(answer.first);
    if (std::ranges::count(values, given.back()) > 0)
        return std::nullopt;
    return badInput(msg("--answer %1 takes one of: %2.", key, join(values, ", ")));
}

/// The reader's notes, and what it assumed where the command line gave no answer.
Diagnostics readingNotes(const LoadedNet& loaded, const ReadOptions& reading) {
    Diagnostics notes = loaded.notes;
    for (const ReadQuestion& question : loaded.questions) {
        if (reading.choices.contains(question.key))
            continue;
        std::vector<Message> answers;
        for (const auto& [value, description] : question.answers)
            answers.push_back(msg("--answer %1=%2 (%3)", question.key, value, description));
        notes.push_back(warning(msg("%1 To choose, add %2.", question.text, Message::join(answers, " or "))));
    }
    for (const auto& [key, given] : reading.choices)
        if (auto fault = checkAnswer(loaded, key, given))
            notes.push_back(std::move(*fault));
    return notes;
}

Result<std::string> renderOneTable(const Findings& findings, const Invocation& invocation, const Net& net) {
    const auto table = std::ranges::find(findings.tables, invocation.table, &Table::id);
    if (table == findings.tables.end()) {
        std::vector<std::string> ids;
        ids.reserve(findings.tables.size());
        for (const Table& other : findings.tables)
            ids.push_back(other.id);
        return badInput(msg("There is no table '%1'. --table takes one of: %2.", invocation.table, join(ids, ", ")));
    }
    if (invocation.format == Invocation::Format::Text)
        return toPlainText({.tables = {*table}, .significantDigits = findings.significantDigits}, net);
    return invocation.format == Invocation::Format::Json ? toJson(*table) : toCsv(*table);
}

Result<std::string> renderFindings(const Findings& findings, const Invocation& invocation, const Net& net) {
    if (!invocation.table.empty())
        return renderOneTable(findings, invocation, net);
    if (invocation.format == Invocation::Format::Text)
        return toPlainText(findings, net);
    return invocation.format == Invocation::Format::Json ? toJson(findings) : toCsv(findings);
}

/// The net whose transitions the traces of an analysis name.
std::shared_ptr<const Net> analysedNet(const std::shared_ptr<const Net>& net, const Overrides& overrides) {
    if (!net->composition)
        return net;
    auto changed = applyOverrides(*net, overrides);
    return changed ? flattened(std::make_shared<const Net>(std::move(*changed))) : net;
}

/// `notes` have been printed already.
ExitStatus printFindings(Findings findings, const Diagnostics& notes, const Invocation& invocation, const Net& net) {
    printDiagnostics(findings.warnings, &net);
    findings.warnings.insert(findings.warnings.begin(), notes.begin(), notes.end());
    const auto text = renderFindings(findings, invocation, net);
    return text ? printOutput(*text) : printDiagnostics(text.errors());
}

ExitStatus executeSupervised(const Invocation& invocation) {
    Supervisor supervisor(invocation.progressLines ? Supervisor::Display::Lines : Supervisor::Display::OnTerminal);
    const Job job = supervisor.job(invocation.limits);
    logInvocation(invocation, job);

    auto loaded = loadNet(invocation.file, invocation.reading, job);
    supervisor.clearProgress();
    if (!loaded)
        return printDiagnostics(loaded.errors());
    const Diagnostics notes = readingNotes(*loaded, invocation.reading);
    if (const ExitStatus status = printDiagnostics(notes); status != Success)
        return status;

    const auto net = std::make_shared<const Net>(std::move(loaded->net));
    std::optional<Findings> soFar;
    auto findings = invocation.command->run(invocation,
                                            {.net = net,
                                             .overrides = invocation.overrides,
                                             .options = invocation.options,
                                             .cutShort = [&soFar](Findings kept) { soFar = std::move(kept); }},
                                            job);
    supervisor.finish();
    const std::shared_ptr<const Net> flat = analysedNet(net, invocation.overrides);
    if (!findings) {
        if (soFar)
            printFindings(std::move(*soFar), notes, invocation, *flat);
        const ExitStatus status = printDiagnostics(findings.errors(), flat.get());
        if (const Status why = findings.error().status;
            !invocation.command->hintIfTooLarge.empty() && (why == Status::LimitReached || why == Status::Unbounded))
            printHint(invocation.command->hintIfTooLarge);
        return status;
    }
    const ExitStatus status = printFindings(std::move(*findings), notes, invocation, *flat);
    return supervisor.wasInterrupted() ? Interrupted : status;
}

} // namespace

Command commandFor(const Analysis& analysis) {
    return {.name = analysis.name,
            .title = analysis.title,
            .description = analysis.description,
            .examples = analysis.examples,
            .options = analysis.options,
            .run = [](const Invocation& invocation, const Request& request,
                      const Job& job) { return runAnalysis(invocation.command->name, request, job); },
            .hintIfTooLarge = analysis.hintIfTooLarge};
}

ExitStatus execute(const Invocation& invocation) {
    startLog(invocation.verbose);
    try {
        return executeSupervised(invocation);
    } catch (const std::bad_alloc&) {
        return printDiagnostics({{Status::LimitReached, msg("The machine ran out of memory. Use a smaller model.")}});
    } catch (const std::exception& error) {
        printDiagnostics({badInput(msg("Tangible failed through a fault of its own: %1", error.what()))});
        return InternalError;
    }
}

} // namespace tangible::cli
