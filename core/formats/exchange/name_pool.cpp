#include "core/formats/exchange/name_pool.h"

#include "core/formats/text/encoding.h"
#include "core/formats/text/scanner.h"
#include "core/support/text.h"

#include <algorithm>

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
    constexpr std::string_view fromLatin1 = "AAAAAAACEEEEIIIIDNOOOOO_OUUUUYTsaaaaaaaceeeeiiiidnooooo_ouuuuyty";
    std::string out;
    while (!name.empty()) {
        const std::size_t length = utf8Length(name);
        if (length == 2 && name[0] == '\xC3') // U+00C0 to U+00FF
            out += fromLatin1[static_cast<unsigned char>(name[1]) - 0x80U];
        else
            out += length == 1 && isWordByte(name[0]) ? name[0] : '_';
        name.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return out.empty() || (out[0] >= '0' && out[0] <= '9') ? "_" + out : out;
}

} // namespace tangible
