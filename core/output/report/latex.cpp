#include "core/output/escape.h"
#include "core/output/report/markup.h"
#include "core/output/report/page_fitting.h"
#include "core/output/report/pgfplots.h"
#include "core/support/text.h"

namespace tangible {
namespace {

// In points. The character is a generous average for \small type.
constexpr double latexTextWidth = 470;
constexpr double latexColumnGap = 10;
constexpr double latexCharacter = 5.4;
constexpr double latexBoldness = 1.2;
/// Beyond these, pdfLaTeX's fixed memory runs out.
constexpr std::size_t mostTikzElements = 3000;
constexpr std::size_t mostPlottedSamples = 3000;

constexpr const char* latexPreamble = R"(\documentclass[a4paper,10pt]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage[margin=22mm]{geometry}
\usepackage{array,booktabs,longtable,graphicx,tikz,pgfplots}
\pgfplotsset{compat=1.16}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\tabcolsep}{5pt}
\setlength{\LTleft}{0pt}
\setlength{\emergencystretch}{3em}
\hyphenpenalty=10000 % A hyphen would look like part of a name.
\newcolumntype{L}[1]{>{\raggedright\arraybackslash\hspace{0pt}}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash\hspace{0pt}}p{#1}}
% Starts a new page unless this much is left, so that a heading stays with what follows.
\newcommand{\needroom}[1]{\par\ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\newpage\fi}
% A picture is drawn into \picturebox; \showpicture shrinks it to the page and adds the caption.
\newsavebox{\picturebox}
\newcommand{\showpicture}[1]{%
  \ifdim\wd\picturebox>\linewidth\sbox{\picturebox}{\resizebox{\linewidth}{!}{\usebox{\picturebox}}}\fi
  \ifdim\ht\picturebox>0.8\textheight\sbox{\picturebox}{\resizebox{!}{0.8\textheight}{\usebox{\picturebox}}}\fi
  \begin{minipage}{\linewidth}\centering\usebox{\picturebox}\par\medskip{\small #1\par}\end{minipage}\par\bigskip}
)";

std::string latexRow(const std::vector<std::string>& cells, const std::string& style) {
    std::vector<std::string> escaped;
    for (const std::string& cell : cells)
        escaped.push_back(style + texEscaped(cell));
    return join(escaped, " & ") + " \\\\\n";
}

bool isTooLargeForTex(const Illustration& illustration, const Net& net) {
    if (!illustration.chart)
        return net.places.size() + net.transitions.size() + net.arcs.size() > mostTikzElements;
    std::size_t samples = 0;
    for (const Series& series : illustration.chart->series)
        samples += series.samples.size();
    return samples > mostPlottedSamples;
}

class LatexWriter {
public:
    LatexWriter(const Document& document, const PictureSource& tikz) : m_document(document), m_tikz(tikz) {}

    std::string operator()(const Heading& heading) const {
        return std::string("\\needroom{9\\baselineskip}\n") + (heading.level == 1 ? "\\section{" : "\\subsection{") +
               texEscaped(heading.text) + "}\n";
    }

    std::string operator()(const Paragraph& paragraph) const {
        // TeX refuses very long lines of input.
        std::string text = texEscaped(paragraph.text);
        for (std::size_t at = text.find(' ', 100); at != std::string::npos; at = text.find(' ', at + 100))
            text[at] = '\n';
        return paragraph.isWarning ? "{\\itshape " + text + "\\par}\n" : text + "\n";
    }

    std::string operator()(const PrintedTable& table) const {
        std::vector<ColumnDemand> demands = columnDemands(table);
        const std::vector<ColumnDemand> headings = columnDemands({.columns = table.columns});
        const auto points = [](double cell, double heading) {
            return (std::max(cell, latexBoldness * heading) + 1) * latexCharacter;
        };
        for (std::size_t c = 0; c < demands.size(); ++c)
            demands[c] = {points(demands[c].least, headings[c].least), points(demands[c].natural, headings[c].natural)};
        const std::vector<double> widths =
            fitColumns(demands, latexTextWidth - latexColumnGap * static_cast<double>(demands.size()));
        std::string out = "\\needroom{6\\baselineskip}\n{\\small\\textbf{" + texEscaped(table.caption) +
                          "}\\par\\nopagebreak\\vspace{-1em}\n\\begin{longtable}{";
        for (std::size_t c = 0; c < widths.size(); ++c)
            out += (table.numeric[c] ? "R{" : "L{") + formatNumber(widths[c], 4) + "pt}";
        out += "}\n\\toprule\n" + latexRow(table.columns, "\\bfseries ") +
               "\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n";
        for (const auto& row : table.rows)
            out += latexRow(row, "");
        out += "\\end{longtable}\n";
        return out + (table.note.empty() ? "" : "\\vspace{-1em}" + texEscaped(table.note) + "\\par") + "}\n";
    }

    std::string operator()(const Illustration& illustration) const {
        if (isTooLargeForTex(illustration, *m_document.net))
            return (*this)(
                Paragraph{msg("%1: too large for TeX to draw. The PDF and HTML reports show it.", illustration.caption)
                              .str(m_document.translate),
                          true});
        const std::string picture =
            illustration.chart ? toPgfplots(*illustration.chart, m_document.translate) : m_tikz(illustration);
        return "\\begin{lrbox}{\\picturebox}\n" + picture + "\\end{lrbox}\n\\showpicture{" +
               texEscaped(illustration.caption) + "}\n";
    }

private:
    const Document& m_document;
    const PictureSource& m_tikz;
};

} // namespace

std::string toLatex(const Document& document, const PictureSource& tikz) {
    std::string out = latexPreamble;
    out += "\n\\begin{document}\n{\\raggedright\\LARGE\\bfseries " + texEscaped(document.title) + "\\par}\n{\\large " +
           texEscaped(document.subtitle) + "\\par}\n";
    for (const Block& block : document.blocks)
        out += "\n" + std::visit(LatexWriter(document, tikz), block);
    return out + "\n\\end{document}\n";
}

} // namespace tangible
