#pragma once

#include <string>
#include <string_view>

// Each makes any text stay text, on one line, in a markup language. Control characters are spelt out.
namespace tangible {

/// For HTML and XML, in content and in quoted attributes.
[[nodiscard]] std::string htmlEscaped(std::string_view text);
/// For CommonMark with GitHub's tables and mathematics.
[[nodiscard]] std::string markdownEscaped(std::string_view text);
/// For pdfLaTeX with `\usepackage[T1]{fontenc}`. Greek letters become mathematics, a character that LaTeX lacks
/// becomes its code, as in `[U+4E2D]`, and a long word may break anywhere.
[[nodiscard]] std::string texEscaped(std::string_view text);

} // namespace tangible
