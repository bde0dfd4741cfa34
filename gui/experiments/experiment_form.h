#pragma once

#include "core/net/net.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace tangible::gui {

class NetDocument;
class OptionsForm;
class QuantityField;
class VaryRow;

/// The fields of an experiment: which analysis, and its options. Options without a field are kept as they are.
class ExperimentForm final : public QWidget {
    Q_OBJECT
public:
    explicit ExperimentForm(NetDocument& document, QWidget* parent = nullptr);

    void setRequest(const std::string& analysis, const Options& options);
    [[nodiscard]] const std::string& analysis() const { return m_analysis; }
    [[nodiscard]] Options options() const;

signals:
    void edited();
    void submitted();

private:
    void chooseKind();
    void addSweepFields();
    void addSensitivityFields();
    void addOptionFields();
    void addQuantities(const QString& label, const std::string& option);
    void addChoice(const QString& label, const std::string& option, const QList<std::pair<QString, QString>>& choices);
    void addAxis();
    void removeAxis(std::size_t index);

    NetDocument& m_document;
    QComboBox* m_kind;
    QFormLayout* m_form;
    std::string m_analysis;
    std::map<std::string, Options> m_drafts; ///< By analysis, so that trying another kind loses nothing.
    std::vector<VaryRow*> m_axes;
    std::pair<std::string, QuantityField*> m_quantities; ///< Each with the option that it sets.
    std::pair<std::string, QComboBox*> m_choice;
    OptionsForm* m_options = nullptr;
};

} // namespace tangible::gui
