#include "gui/start/examples.h"

#include "core/formats/formats.h"
#include "gui/canvas/layout.h"
#include "gui/support/strings.h"

#include <QDir>

#include <algorithm>

namespace tangible::gui {
namespace {

/// Plain stochastic nets first, then those with other delays or priorities, those with modules, and the other
/// semantics; each by size.
auto galleryRank(const Example& example) {
    const Net& net = example.net;
    const bool otherDelays = std::any_of(net.transitions.begin(), net.transitions.end(), [](const Transition& each) {
        return each.kind == TransitionKind::Deterministic || each.kind == TransitionKind::General;
    });
    return std::tuple(net.properties.semantics, net.composition != nullptr,
                      otherDelays || net.properties.priorities.has_value(), net.arcs.size());
}

std::vector<Example> readExamples() {
    std::vector<Example> found;
    for (const QFileInfo& entry : QDir(QStringLiteral(":/examples")).entryInfoList({"*.tnet", "*.tprog"})) {
        QFile file(entry.filePath());
        if (!file.open(QIODevice::ReadOnly))
            continue;
        if (auto loaded = parseNet(file.readAll().toStdString()))
            found.push_back({entry.completeBaseName(), std::move(loaded->net)});
    }
    std::ranges::stable_sort(found, {}, galleryRank);
    return found;
}

} // namespace

QString Example::title() const {
    return net.properties.name.empty() ? id : qs(net.properties.name);
}

Net Example::drawn() const {
    return withPositions(net).value();
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all = readExamples();
    return all;
}

} // namespace tangible::gui
