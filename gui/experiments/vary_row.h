#pragma once

#include "gui/experiments/suggestions.h"

#include <QWidget>

#include <string>

class QComboBox;
class QLineEdit;
class QMenu;

namespace tangible::gui {

class NetDocument;

/// One axis of a sweep: a parameter, or several that change together, and the values.
class VaryRow final : public QWidget {
    Q_OBJECT
public:
    /// `axis` is as `--vary` takes it; it may be empty.
    VaryRow(NetDocument& document, const std::string& axis, QWidget* parent = nullptr);

    /// Empty until a parameter is chosen.
    [[nodiscard]] std::string axis() const;

signals:
    void edited();
    void submitted();
    void additionRequested();
    void removalRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fillParameters();
    void chooseParameter(int index);
    void fillMenu();
    void setAxis(const std::string& names, const std::string& values);

    NetDocument& m_document;
    std::string m_names; ///< The left side of the axis.
    std::vector<Knob> m_knobs;
    QComboBox* m_parameter;
    QLineEdit* m_values;
    QMenu* m_menu;
};

} // namespace tangible::gui
