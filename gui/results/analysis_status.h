#pragma once

#include <QCoreApplication>
#include <QLabel>
#include <QPointer>

namespace tangible::gui {

class NetDocument;
class Workbench;
struct Outcome;

/// For the status bar: what is known of the net in front, such as "4,600 markings, no deadlock".
class AnalysisStatus final : public QLabel {
    Q_DECLARE_TR_FUNCTIONS(AnalysisStatus)
public:
    explicit AnalysisStatus(Workbench& workbench);

private:
    void follow(NetDocument* document);
    void refresh();
    /// Null unless the steady state is known for the net as it is.
    [[nodiscard]] const Outcome* solution() const;
    [[nodiscard]] QString describe() const;

    QPointer<NetDocument> m_document;
    QList<QMetaObject::Connection> m_connections;
};

} // namespace tangible::gui
