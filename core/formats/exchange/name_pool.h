#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace tangible {

/// Hands out names that differ from one another.
class NamePool {
public:
    enum class Case : bool { Matters, Ignored };
    explicit NamePool(Case letterCase = Case::Matters) : m_case(letterCase) {}

    /// Takes `name` if it is free.
    bool claim(const std::string& name);
    /// Takes `stem`, or else the first free one of `stem_2`, `stem_3` and so on.
    std::string fresh(const std::string& stem);

private:
    [[nodiscard]] std::string keyOf(const std::string& name) const;

    Case m_case;
    std::unordered_map<std::string, std::size_t> m_lastSuffix;
};

/// `name` in ASCII letters, digits and underscores, not starting with a digit. Other letters are transliterated.
[[nodiscard]] std::string asciiIdentifier(std::string_view name);

} // namespace tangible
