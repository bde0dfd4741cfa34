#pragma once

#include "core/net/net.h"

#include <optional>
#include <set>
#include <unordered_map>

// Unicode can spell "é" as one character or as two. A name that is used in one form and defined in the other is given
// the form of its definition before anything looks it up, so all later stages may compare bytes.
namespace tangible {

/// The names of a net and its modules. An exact match always wins, so names that differ only in form can coexist.
class NameSpellings {
public:
    explicit NameSpellings(const Net& net); ///< Linear time.

    /// Whether all names are ASCII, so that there is nothing to respell.
    [[nodiscard]] bool empty() const { return m_spellings.empty(); }
    [[nodiscard]] std::string ofName(const std::string& name) const;
    /// `text` with each name in it spelt as the net does.
    [[nodiscard]] std::string inFormula(std::string_view text) const;
    /// The same for the value of an option, which may also be a list of names without backquotes.
    [[nodiscard]] std::string inOption(const std::string& text) const;

private:
    void addPage(const Net& page);
    void add(const std::string& name);

    std::unordered_map<std::string, std::set<std::string>> m_spellings; ///< By composed form. None is plain ASCII.
    bool m_hasModules = false;
};

/// Respells the formulas, experiments and ports of the net and its modules. Whether that changed anything.
bool respellNames(Net& net);
/// A respelt copy, or nothing if no formula needs it. Linear time, and it copies only a net with accents in formulas.
[[nodiscard]] std::optional<Net> withRespeltNames(const Net& net);

} // namespace tangible
