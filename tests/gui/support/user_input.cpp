#include "tests/gui/support/user_input.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>

namespace tangible::test {

void retype(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Backspace);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
    QTest::qWait(1);
}

DialogAnswers::DialogAnswers(QStringList answers) : m_answers(std::move(answers)) {
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
            answer(*dialog);
    });
    m_timer.start(10);
}

void DialogAnswers::answer(QDialog& dialog) {
    const QString reply = m_answers.isEmpty() ? QString() : m_answers.takeFirst();
    auto* files = qobject_cast<QFileDialog*>(&dialog);
    m_asked << (files ? "file" : dialog.objectName());
    if (const auto* box = qobject_cast<QMessageBox*>(&dialog))
        m_lastText = box->text();
    else if (files)
        m_lastText = files->selectedFiles().value(0);
    if (reply.isEmpty())
        return dialog.reject();
    if (files) {
        files->setOption(QFileDialog::DontConfirmOverwrite);
        files->findChild<QLineEdit*>("fileNameEdit")->setText(reply);
        dialog.accept();
    } else if (auto* list = dialog.findChild<QListWidget*>()) {
        list->setCurrentItem(list->findItems(reply, Qt::MatchStartsWith).value(0));
        dialog.accept();
    }
    for (QPushButton* button : dialog.findChildren<QPushButton*>())
        if (button->text().remove(u'&') == reply)
            QTest::mouseClick(button, Qt::LeftButton);
    if (dialog.isVisible())
        dialog.reject();
}

Net drawnQueue() {
    Net net;
    net.add(Parameter{.name = "K", .value = "3"});
    net.add(Parameter{.name = "mu", .value = "2"});
    const ElementRef free = net.add(Place{.name = "free", .tokens = "K", .at = Point{160, 40}});
    const ElementRef queue = net.add(Place{.name = "queue", .at = Point{160, 200}});
    const ElementRef arrive = net.add(Transition{.name = "arrive", .rate = "1", .at = Point{40, 120}});
    const ElementRef serve = net.add(Transition{.name = "serve", .rate = "mu", .at = Point{280, 120}});
    for (const auto& [from, to] : {std::pair(free, arrive), {arrive, queue}, {queue, serve}, {serve, free}})
        net.add(Arc{.from = from, .to = to});
    net.add(Measure{.name = "response", .value = "E{#queue} / X{serve}"});
    return net;
}

} // namespace tangible::test
