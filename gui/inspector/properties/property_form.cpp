#include "gui/inspector/properties/property_form.h"

#include "gui/support/strings.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace tangible::gui {

PropertyForm::PropertyForm() : m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(8);
    m_grid->setVerticalSpacing(6);
    m_grid->setColumnStretch(1, 1);
    m_grid->setColumnMinimumWidth(0, fontMetrics().averageCharWidth() * 10);
}

void PropertyForm::add(const Property& property) {
    const Row row{new QLabel(property.label, this), new PropertyField(property, this)};
    row.label->setTextFormat(Qt::PlainText);
    row.label->setBuddy(row.field->editor());
    row.label->setToolTip(plainToolTip(property.help));
    row.label->setForegroundRole(QPalette::PlaceholderText);
    const bool wide = property.editor == Property::Editor::Paragraph || property.editor == Property::Editor::Flag ||
                      property.scope == FormulaScope::Measure;
    const int line = m_grid->rowCount();
    m_grid->addWidget(row.label, line, 0, 1, wide ? 2 : 1);
    m_grid->addWidget(row.field->editor(), wide ? line + 1 : line, wide ? 0 : 1, 1, wide ? 2 : 1);
    m_grid->addWidget(row.field->footer(), line + 2, 0, 1, 2);
    m_rows.push_back(row);
}

void PropertyForm::addWide(QWidget* widget) {
    m_grid->addWidget(widget, m_grid->rowCount(), 0, 1, 2);
}

void PropertyForm::addHeading(const QString& text) {
    auto* heading = new QLabel(text);
    QFont bold;
    bold.setBold(true);
    heading->setFont(bold);
    heading->setWordWrap(true);
    heading->setContentsMargins(0, 8, 0, 0);
    addWide(heading);
}

void PropertyForm::bind(NetDocument& document, const std::vector<ElementRef>& elements) {
    for (const Row& row : m_rows) {
        const Property& property = row.field->definition();
        std::vector<ElementRef> concerned;
        if (!property.individual || elements.size() == 1)
            std::copy_if(elements.begin(), elements.end(), std::back_inserter(concerned),
                         [&](ElementRef element) { return property.applies(document.net(), element); });
        const bool shows = !concerned.empty();
        row.field->bind(document, std::move(concerned));
        row.field->editor()->setVisible(shows);
        row.label->setVisible(shows && property.editor != Property::Editor::Flag);
    }
}

void PropertyForm::focusField(const std::string& key) {
    for (const Row& row : m_rows)
        if (row.field->definition().key == key && row.field->editor()->isVisible())
            row.field->editor()->setFocus(Qt::TabFocusReason);
}

} // namespace tangible::gui
