#include "core/analysis/node_lists.h"
#include "core/analysis/structure/structure_parts.h"
#include "core/structure/classes.h"
#include "core/structure/soundness.h"

#include <memory>

namespace tangible {
namespace {

using MatrixEntry = Cell (*)(const Contact&);

Cell countOrVaries(TokenCount count, bool varies) {
    return varies ? Cell(msg("varies")) : Cell(std::int64_t{count});
}

/// Rows are made on demand, since the matrix of a large net is nearly all zeros.
void reportMatrix(StructureStudy& study, Table table, MatrixEntry entryOf) {
    struct SparseRow {
        CompiledPlace place{};
        std::vector<std::pair<TransitionIndex, Cell>> entries{};
        Pointer pointer{};
    };
    const CompiledNet& net = study.net();
    const auto rows = std::make_shared<std::vector<SparseRow>>();
    Data::Object data;
    for (PlaceIndex p = 0; p < net.places.size(); ++p) {
        SparseRow row{.place = net.places[p], .pointer = {{net.places[p].id}}};
        Data::Object entries;
        for (const Contact& contact : study.skeleton().ofPlace(p)) {
            const Cell cell = entryOf(contact);
            const auto* count = std::get_if<std::int64_t>(&cell);
            if (count && *count == 0)
                continue;
            row.entries.emplace_back(contact.transition, cell);
            row.pointer.elements.emplace_back(net.transitions[contact.transition].id);
            entries.emplace_back(net.transitions[contact.transition].name, count ? Data(*count) : Data());
        }
        data.emplace_back(row.place.name, std::move(entries));
        rows->push_back(std::move(row));
    }
    table.columns.push_back(msg("Place"));
    for (const CompiledTransition& transition : net.transitions)
        table.columns.emplace_back(transition.name);
    table.lazyRowCount = rows->size();
    table.lazyRow = [rows, width = table.columns.size()](std::size_t index) {
        const SparseRow& sparse = (*rows)[index];
        Row row{std::vector<Cell>(width, std::int64_t{0}), sparse.pointer};
        row.cells[0] = Message(sparse.place.name);
        for (const auto& entry : sparse.entries)
            row.cells[entry.first + 1] = entry.second;
        return row;
    };
    study.add(std::move(table), std::move(data));
}

} // namespace

void reportVerdicts(StructureStudy& study) {
    const Listing<PlaceSet> siphons =
        minimalPlaceSets(study.skeleton(), PlaceSetKind::Siphon, Effort::quick(), study.job());
    auto soundness = judgeSoundness(study.skeleton(), siphons, study.job());
    // The full search is worth its time only if more siphons could still prove something.
    if (soundness && !siphons.complete() && !soundness->deadlockFree.holds && soundness->deadlockFree.places.empty() &&
        !hasExtraConditions(study.skeleton()))
        soundness = judgeSoundness(study.skeleton(), study.siphons(), study.job());
    if (!soundness) {
        study.fail(soundness.error());
        return;
    }
    Data data;
    const auto add = [&](const char* key, Message question, const Judgement& judgement) {
        data.add(key, judgement.holds);
        study.findings().verdicts.push_back({std::move(question), toAnswer(judgement.holds), judgement.reason,
                                             pointerAt(study.net().places, judgement.places)});
    };
    add("bounded", msg("Is the net bounded?"), soundness->bounded);
    add("deadlock_free", msg("Is it free of deadlock?"), soundness->deadlockFree);
    add("live", msg("Is it live?"), soundness->live);
    add("rank_theorem", msg("Rank theorem: is the untimed net live and bounded?"), soundness->rankTheorem);
    study.findings().data.add("verdicts", std::move(data));
}

void reportClasses(StructureStudy& study) {
    study.job().report({.stage = msg("Classifying the net")});
    const auto classes = netClasses(study.skeleton(), study.job());
    if (!classes) {
        study.fail(classes.error());
        return;
    }
    Table table{.id = "classes",
                .title = msg("Classes"),
                .columns = {msg("Class"), msg("Member"), msg("Meaning")},
                .note = msg("Classes describe the arcs. Guards, capacities, time and priorities do not enter.")};
    Data::List members;
    for (const std::optional<bool> wanted : {std::optional(true), std::optional<bool>(), std::optional(false)}) {
        for (const auto& [netClass, member] : *classes) {
            if (member != wanted)
                continue;
            const ClassDescription description = describeClass(netClass);
            table.rows.push_back({{description.title, answerWord(member), description.definition}});
            if (member == true)
                members.emplace_back(std::string(description.keyword));
        }
    }
    study.add(std::move(table), std::move(members));
}

void reportIncidence(StructureStudy& study) {
    reportMatrix(study, {.id = "incidence", .title = msg("Incidence matrix")},
                 [](const Contact& c) { return countOrVaries(c.give - c.take, c.variableGive || c.variableTake); });
    reportMatrix(study, {.id = "input_matrix", .title = msg("Input matrix")},
                 [](const Contact& c) { return countOrVaries(c.take, c.variableTake); });
    reportMatrix(study, {.id = "output_matrix", .title = msg("Output matrix")},
                 [](const Contact& c) { return countOrVaries(c.give, c.variableGive); });
    reportMatrix(
        study, {.id = "inhibitor_matrix", .title = msg("Inhibitor matrix"), .note = msg("0 stands for no arc.")},
        [](const Contact& c) { return countOrVaries(c.inhibitAt == unlimited ? 0 : c.inhibitAt, c.variableInhibit); });
}

} // namespace tangible
