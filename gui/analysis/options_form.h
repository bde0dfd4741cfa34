#pragma once

#include "core/analysis/analysis.h"

#include <QWidget>

#include <map>

class QCheckBox;
class QLineEdit;

namespace tangible::gui {

/// A field for each option of an analysis.
class OptionsForm final : public QWidget {
    Q_OBJECT
public:
    /// Whether an option's help stands under its field or in its tooltip.
    enum class Help : std::uint8_t { Shown, InToolTips };

    OptionsForm(const Analysis& analysis, Help help, QWidget* parent = nullptr);

    /// Options that have no field are kept as they are.
    void setOptions(const Options& options);
    [[nodiscard]] Options options() const;
    /// Whether every required option has a value.
    [[nodiscard]] bool isComplete() const;

signals:
    void edited();
    void submitted();

private:
    std::vector<OptionSpec> m_specs;
    std::map<std::string, QLineEdit*> m_fields;
    std::map<std::string, QCheckBox*> m_switches;
    Options m_given;
};

} // namespace tangible::gui
