#pragma once

#include "gui/inspector/properties/property_field.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace tangible::gui {

/// Labelled fields, of which only those show that apply to some of the elements.
class PropertyForm final : public QWidget {
public:
    PropertyForm();

    void add(const Property& property);
    /// Adds a widget across both columns.
    void addWide(QWidget* widget);
    void addHeading(const QString& text);
    void bind(NetDocument& document, const std::vector<ElementRef>& elements);
    /// Puts the cursor in the field, with its text selected, if it shows.
    void focusField(const std::string& key);

private:
    struct Row {
        QLabel* label = nullptr;
        PropertyField* field = nullptr;
    };
    QGridLayout* m_grid;
    std::vector<Row> m_rows;
};

} // namespace tangible::gui
