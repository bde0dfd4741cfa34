#include "gui/workbench/typing_delegate.h"

#include <QLineEdit>

namespace tangible::gui {

QWidget* TypingDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                      const QModelIndex& index) const {
    QWidget* editor = newEditor(parent, index);
    if (!editor)
        editor = QStyledItemDelegate::createEditor(parent, option, index);
    auto* line = qobject_cast<QLineEdit*>(editor);
    if (!line)
        return editor;
    const auto enter = [delegate = const_cast<TypingDelegate*>(this), line] {
        emit delegate->commitData(line);
        emit delegate->closeEditor(line);
    };
    connect(line, &QLineEdit::textEdited, this, [this, line, enter, cell = QPersistentModelIndex(index)] {
        if (!document() || !cell.isValid())
            return;
        m_typing = &Typing::of(*document());
        m_typing->hold(*line, *document(), effectOf(cell, line->text()), enter);
    });
    return editor;
}

void TypingDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    release(editor);
    QStyledItemDelegate::setModelData(editor, model, index);
}

void TypingDelegate::destroyEditor(QWidget* editor, const QModelIndex& index) const {
    release(editor);
    QStyledItemDelegate::destroyEditor(editor, index);
}

void TypingDelegate::release(const QWidget* editor) const {
    if (m_typing)
        m_typing->release(editor);
}

} // namespace tangible::gui
