#pragma once

#include "core/net/net.h"
#include "gui/document/decorations.h"
#include "gui/support/services.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>
#include <vector>

namespace tangible::gui {

/// What one edit, undo or redo did.
struct NetChange {
    std::vector<ElementRef> added{};
    std::vector<ElementRef> removed{};
    std::vector<ElementRef> modified{};
    bool properties = false; ///< `Net::properties` changed.
    bool behaviour = false;  ///< Earlier results no longer hold.
};

enum class Mode : std::uint8_t { Edit, Play };

class FormulaContext;

/// An open net with its history and selection.
class NetDocument final : public QObject {
    Q_OBJECT
public:
    explicit NetDocument(Net net = {}, QObject* parent = nullptr);
    ~NetDocument() override;

    /// Valid until the next change.
    [[nodiscard]] const Net& net() const { return *m_net; }
    /// The net as it is now, for work on other threads. Costs nothing.
    [[nodiscard]] std::shared_ptr<const Net> snapshot() const { return m_net; }
    /// The same, for fields that check formulas.
    [[nodiscard]] std::shared_ptr<const FormulaContext> formulas() const { return m_formulas; }
    /// Rises with each change of behaviour.
    [[nodiscard]] quint64 behaviourRevision() const { return m_behaviourRevision; }

    /// The only way to change the net: `change` works on a copy, and the difference becomes one undo step, or none
    /// if there is no difference. Successive edits with the same `gesture`, from `newGesture`, merge into one step.
    void edit(const QString& title, const std::function<void(Net&)>& change, int gesture = 0);
    [[nodiscard]] int newGesture() { return ++m_lastGesture; }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }

    /// Sorted, and only of elements that are in the net.
    [[nodiscard]] const std::vector<ElementRef>& selection() const { return m_selection; }
    void setSelection(std::vector<ElementRef> elements);
    /// Selects the elements and asks the canvas to bring them into view.
    void reveal(std::vector<ElementRef> elements);

    [[nodiscard]] Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    [[nodiscard]] Decorations& decorations() { return m_decorations; }
    /// What features keep for this document.
    [[nodiscard]] Services& services() { return m_services; }

    /// Where the net came from or was last saved; empty for a new one.
    [[nodiscard]] const QString& filePath() const { return m_filePath; }
    void setFilePath(const QString& path);
    /// The file's name, else the net's, else "Untitled".
    [[nodiscard]] QString displayName() const;

signals:
    void changed(const tangible::gui::NetChange& change);
    void selectionChanged();
    void revealRequested();
    void modeChanged(tangible::gui::Mode mode);
    void filePathChanged();

private:
    friend class EditCommand;
    void replaceNet(Net net, NetChange change);

    std::shared_ptr<const Net> m_net;
    std::shared_ptr<const FormulaContext> m_formulas;
    quint64 m_behaviourRevision = 0;
    int m_lastGesture = 0;
    std::vector<ElementRef> m_selection;
    Mode m_mode = Mode::Edit;
    QString m_filePath;
    Decorations m_decorations;
    QUndoStack m_undoStack;
    Services m_services;
};

} // namespace tangible::gui
