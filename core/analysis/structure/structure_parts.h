#pragma once

#include "core/results/findings.h"
#include "core/structure/confusion.h"
#include "core/structure/semiflows.h"
#include "core/structure/siphons.h"

#include <optional>
#include <string>
#include <vector>

namespace tangible {

/// What the parts of the `structure` analysis share. Each search runs once, when a part first needs it.
class StructureStudy {
public:
    StructureStudy(const CompiledNet& net, const Effort& effort, Job job);

    [[nodiscard]] const CompiledNet& net() const { return m_skeleton.net(); }
    [[nodiscard]] const Skeleton& skeleton() const { return m_skeleton; }
    [[nodiscard]] const Effort& effort() const { return m_effort; }
    [[nodiscard]] const Job& job() const { return m_job; }
    [[nodiscard]] Findings& findings() { return m_findings; }

    const Listing<Semiflow>& placeSemiflows(Complements complements);
    const Listing<PlaceSet>& siphons();
    const ConflictStructure& conflicts();

    /// Adds a part's table and its value for `--json`, both marked as incomplete if there is a `cutOff`.
    void add(Table table, Data value, const std::optional<Diagnostic>& cutOff = {});
    void fail(const Diagnostic& error);
    [[nodiscard]] const std::optional<Diagnostic>& failure() const { return m_failure; }
    [[nodiscard]] const std::vector<std::string>& incomplete() const { return m_incomplete; }

private:
    Skeleton m_skeleton;
    Effort m_effort;
    Job m_job;
    Findings m_findings;
    std::optional<Listing<Semiflow>> m_semiflows;
    std::optional<Listing<Semiflow>> m_complementedSemiflows;
    std::optional<Listing<PlaceSet>> m_siphons;
    std::optional<ConflictStructure> m_conflicts;
    std::optional<Diagnostic> m_failure;
    std::vector<std::string> m_incomplete;
};

void reportVerdicts(StructureStudy& study);
void reportClasses(StructureStudy& study);
void reportPlaceSemiflows(StructureStudy& study);
void reportTransitionSemiflows(StructureStudy& study);
void reportPlaceFlows(StructureStudy& study);
void reportTransitionFlows(StructureStudy& study);
void reportPlaceBounds(StructureStudy& study);
void reportSiphons(StructureStudy& study);
void reportTraps(StructureStudy& study);
void reportConflictSets(StructureStudy& study);
void reportConfusion(StructureStudy& study);
void reportRelations(StructureStudy& study);
void reportIncidence(StructureStudy& study);

} // namespace tangible
