#pragma once

#include "core/analysis/analysis.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace tangible::gui {

class NetDocument;
class OptionField;
class VaryRow;

/// The fields of an experiment: which analysis, and its options. Options without a field are kept as they are.
class ExperimentForm final : public QWidget {
    Q_OBJECT
public:
    explicit ExperimentForm(NetDocument& document, QWidget* parent = nullptr);

    void setRequest(const std::string& analysis, const Options& options);
    [[nodiscard]] const std::string& analysis() const { return m_analysis; }
    [[nodiscard]] Options options() const;
    [[nodiscard]] bool variesParameters() const { return !m_axes.empty(); }

signals:
    void edited();
    void submitted();

private:
    void chooseKind();
    void addAxes();
    void addSweepFields(const Analysis& sweep);
    OptionField* addField(const OptionSpec& spec);
    void chooseMethod(const Analysis& sweep);
    void addAxis();
    void removeAxis(std::size_t index);

    NetDocument& m_document;
    QComboBox* m_kind;
    QFormLayout* m_form;
    std::string m_analysis;
    std::map<std::string, Options> m_drafts; ///< By analysis, so that trying another kind loses nothing.
    std::vector<VaryRow*> m_axes;
    std::vector<OptionField*> m_fields;
};

} // namespace tangible::gui
