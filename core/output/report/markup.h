#pragma once

#include "core/output/report/document.h"

#include <functional>
#include <string>

// A document in each of the text formats. Drawing needs fonts, so the pictures come from the caller.
namespace tangible {

using PictureSource = std::function<std::string(const Illustration&)>;

/// One file that loads nothing else. `svg` gives each picture as an SVG document.
[[nodiscard]] std::string toHtml(const Document& document, const PictureSource& svg);
/// `path` gives each picture's file, relative to the Markdown file.
[[nodiscard]] std::string toMarkdown(const Document& document, const PictureSource& path);
/// One file for pdfLaTeX. `tikz` gives the net as a `tikzpicture`; charts are drawn by pgfplots.
[[nodiscard]] std::string toLatex(const Document& document, const PictureSource& tikz);

} // namespace tangible
