#pragma once

#include "core/net/net.h"

#include <QCoreApplication>
#include <QSplitter>

#include <memory>

class QComboBox;
class QLabel;
class QPushButton;

namespace tangible::gui {

class ExperimentForm;
class ExperimentResults;
class ExperimentRunner;
class NetDocument;
class Workbench;
struct NetChange;
struct PinBoard;

/// A document's page of the Experiments panel: the experiment being edited, beside its results.
class ExperimentPage final : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(ExperimentPage)
public:
    ExperimentPage(Workbench& workbench, NetDocument& document, std::shared_ptr<PinBoard> board);

    /// Puts the experiment in the form and runs it.
    void start(const Experiment& experiment);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSide();
    [[nodiscard]] Experiment draft() const;
    [[nodiscard]] const Experiment* savedNamesake() const;
    void load(const Experiment& experiment);
    void run();
    void save();
    void remove();
    void followNet(const NetChange& change);
    void listSaved();
    void invite();
    void checkDraft();

    NetDocument& m_document;
    std::shared_ptr<const Net> m_net; ///< As it was before the latest change.
    ExperimentRunner* m_runner;
    ExperimentForm* m_form;
    ExperimentResults* m_results;
    QComboBox* m_name;
    QAction* m_save;
    QAction* m_remove;
    QPushButton* m_run;
    QLabel* m_check;
};

} // namespace tangible::gui
