#pragma once

#include "core/net/net.h"

#include <QString>

#include <vector>

namespace tangible::gui {

struct Example {
    QString id{}; ///< The stem of its file.
    Net net{};    ///< That of a program has no positions.
    [[nodiscard]] QString title() const;
    /// The net, laid out if it needs to be.
    [[nodiscard]] Net drawn() const;
};

/// The bundled models, the simplest first. Read at the first call.
[[nodiscard]] const std::vector<Example>& examples();

} // namespace tangible::gui
