#include "core/formats/exchange/name_pool.h"

#include "core/formats/text/scanner.h"
#include "core/support/text.h"
#include "core/support/unicode.h"

namespace tangible {

std::string NamePool::keyOf(const std::string& name) const {
    return m_case == Case::Ignored ? asciiLower(name) : name;
}

bool NamePool::claim(const std::string& name) {
    return m_lastSuffix.emplace(keyOf(name), 1).second;
}

std::string NamePool::fresh(const std::string& stem) {
    std::string name = stem;
    while (!claim(name))
        name = stem + "_" + std::to_string(++m_lastSuffix[keyOf(stem)]);
    return name;
}

std::string asciiIdentifier(std::string_view name) {
    const std::string spelt = transliterated(name);
    std::string out;
    for (std::string_view rest = spelt; !rest.empty(); rest.remove_prefix(firstCharacter(rest).bytes))
        out += isAscii(rest.substr(0, 1)) && isWordByte(rest[0]) ? rest[0] : '_';
    return out.empty() || (out[0] >= '0' && out[0] <= '9') ? "_" + out : out;
}

} // namespace tangible
