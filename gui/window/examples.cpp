#include "gui/window/examples.h"

#include "core/formats/formats.h"
#include "gui/support/strings.h"

#include <QDir>

#include <algorithm>

namespace tangible::gui {
namespace {

std::vector<Example> readExamples() {
    std::vector<Example> found;
    for (const QFileInfo& entry : QDir(QStringLiteral(":/examples")).entryInfoList({"*.tnet"})) {
        QFile file(entry.filePath());
        if (!file.open(QIODevice::ReadOnly))
            continue;
        if (auto loaded = parseNet(file.readAll().toStdString()))
            found.push_back({entry.completeBaseName(), std::move(loaded->net)});
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Example& a, const Example& b) { return a.net.arcs.size() < b.net.arcs.size(); });
    return found;
}

} // namespace

QString Example::title() const {
    return net.properties.name.empty() ? id : qs(net.properties.name);
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all = readExamples();
    return all;
}

} // namespace tangible::gui
