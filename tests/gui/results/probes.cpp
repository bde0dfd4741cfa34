#include "tests/gui/results/probes.h"

#include "core/formats/formats.h"
#include "gui/canvas/view/canvas.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

#include <algorithm>
#include <cmath>

namespace tangible::test {

QWidget& awaitShown(const QWidget& parent, const QString& name) {
    if (!QTest::qWaitFor([&] { return findShown(parent, name) != nullptr; }))
        throw std::runtime_error("Nothing shows under the name " + name.toStdString());
    return *findShown(parent, name);
}

QString shownText(const QWidget& parent, const QString& name) {
    const auto* label = findShown<QLabel>(parent, name);
    return label ? label->text() : QString();
}

QStringList columnTexts(const QAbstractItemView& view, int column) {
    QStringList texts;
    for (int row = 0; row < view.model()->rowCount(); ++row)
        texts << view.model()->index(row, column).data().toString();
    return texts;
}

double shownFigure(const QWidget& parent, const QString& name) {
    const auto* table = findShown<QAbstractItemView>(parent, "findingsTable");
    const qsizetype row = table ? columnTexts(*table, 0).indexOf(name) : -1;
    return row < 0 ? qQNaN() : columnTexts(*table, 1)[row].toDouble();
}

void clickRow(QAbstractItemView& view, int row) {
    const QModelIndex index = view.model()->index(row, 0);
    view.scrollTo(index);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

void clickButton(const QWidget& parent, const QString& text) {
    QAbstractButton* found = nullptr;
    const auto appeared = [&] {
        for (QAbstractButton* button : parent.findChildren<QAbstractButton*>())
            if (button->isVisible() && button->text() == text)
                found = button;
        return found != nullptr;
    };
    if (!QTest::qWaitFor(appeared))
        throw std::runtime_error("There is no button " + text.toStdString());
    QTest::mouseClick(found, Qt::LeftButton);
}

void chooseFile(const QWidget& parent, const QString& path) {
    auto* dialog = findShown<QFileDialog>(parent);
    if (!dialog)
        throw std::runtime_error("No file dialog is open");
    auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
    field->setText(path);
    QTest::keyClick(field, Qt::Key_Return);
}

void clickNode(TestWindow& ui, const std::string& name) {
    QCoreApplication::processEvents();
    auto& canvas = dynamic_cast<gui::Canvas&>(ui.canvas());
    const QPointF centre = canvas.drawing().node(ui.document().net().named(name))->centre;
    QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, canvas.mapFromScene(centre));
}

Net netOf(std::string members) {
    members = "{'format': 'tangible-net', 'version': 1, " + members + "}";
    std::replace(members.begin(), members.end(), '\'', '"');
    auto loaded = parseNet(members);
    if (!loaded)
        throw std::runtime_error(loaded.message());
    double x = 0;
    for (Place& place : loaded->net.places)
        place.at = Point{x += 80, 0};
    x = 0;
    for (Transition& transition : loaded->net.transitions)
        transition.at = Point{x += 80, 120};
    return std::move(loaded->net);
}

void setParameter(gui::NetDocument& document, const std::string& name, const std::string& value) {
    document.edit("Set",
                  [&](Net& net) { net.parameters.find(net.named(name).as<ElementKind::Parameter>())->value = value; });
}

double queueThroughput(double arrivalRate, double serviceRate, int room) {
    double total = 0;
    for (int customers = 0; customers <= room; ++customers)
        total += std::pow(arrivalRate / serviceRate, customers);
    return serviceRate * (1 - 1 / total);
}

} // namespace tangible::test
