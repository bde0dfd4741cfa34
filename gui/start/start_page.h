#pragma once

#include <QWidget>

class QLabel;
class QListWidget;

namespace tangible::gui {

/// What shows while nothing is open: New, Open, the recent files and the examples.
class StartPage final : public QWidget {
    Q_OBJECT
public:
    StartPage();

signals:
    void newRequested();
    void openRequested();
    void tutorialRequested();
    void fileChosen(const QString& path);
    void exampleChosen(int index);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* newSideColumn();

    QListWidget* m_recent;
    QLabel* m_noRecent;
};

} // namespace tangible::gui
