#pragma once

#include "gui/document/typing.h"

#include <QPointer>
#include <QStyledItemDelegate>

namespace tangible::gui {

/// The delegate of a table whose cells edit a net. What is typed into a cell belongs to the document at once.
class TypingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const final;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const final;
    void destroyEditor(QWidget* editor, const QModelIndex& index) const final;

protected:
    /// Null for Qt's usual one.
    [[nodiscard]] virtual QWidget* newEditor(QWidget* parent, const QModelIndex& index) const = 0;
    [[nodiscard]] virtual NetDocument* document() const = 0;
    /// What entering `text` in the cell does to the net.
    [[nodiscard]] virtual Typing::Apply effectOf(const QModelIndex& index, const QString& text) const = 0;

private:
    void release(const QWidget* editor) const;

    mutable QPointer<Typing> m_typing;
};

} // namespace tangible::gui
