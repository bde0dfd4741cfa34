#pragma once

#include "core/results/findings.h"

#include <QCoreApplication>
#include <QPointer>

#include <functional>

namespace tangible::gui {

class NetDocument;
class Workbench;

/// Shows on a net what a result points at, and takes away only what it put there.
class NetPointing {
    Q_DECLARE_TR_FUNCTIONS(NetPointing)
public:
    /// `dismissed` is called when the user asks for the initial marking back.
    NetPointing(Workbench& workbench, std::function<void()> dismissed);

    /// A marking must be one of the net as it is now.
    void show(NetDocument& document, const Pointer& pointer);
    void clear();

private:
    void showMarking(const Marking& marking);
    void clearMarking();

    Workbench& m_workbench;
    std::function<void()> m_dismissed;
    QPointer<NetDocument> m_document;
    std::vector<ElementRef> m_lit;
    bool m_showsMarking = false;
};

} // namespace tangible::gui
