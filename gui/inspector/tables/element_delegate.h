#pragma once

#include "gui/workbench/typing_delegate.h"

namespace tangible::gui {

class ElementModel;

/// Edits each cell of an `ElementModel` with the kind of field that its property asks for.
class ElementDelegate final : public TypingDelegate {
public:
    explicit ElementDelegate(ElementModel& model);

protected:
    [[nodiscard]] QWidget* newEditor(QWidget* parent, const QModelIndex& index) const override;
    [[nodiscard]] NetDocument* document() const override;
    [[nodiscard]] Typing::Apply effectOf(const QModelIndex& index, const QString& text) const override;

private:
    ElementModel& m_model;
};

} // namespace tangible::gui
