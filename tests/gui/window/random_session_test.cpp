#include "core/formats/formats.h"
#include "gui/start/examples.h"
#include "gui/workbench/preferences.h"
#include "tests/gui/support/test_window.h"
#include "tests/support/registry.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QGraphicsView>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QTest>
#include <QTimer>

#include <random>

using namespace tangible;
using namespace tangible::gui;

namespace {

/// Uses whatever the window shows, without waiting for analyses to end. It writes no file and prints nothing.
class RestlessUser {
public:
    explicit RestlessUser(unsigned seed) : m_random(seed) {
        QObject::connect(&m_dialogTimer, &QTimer::timeout, &m_dialogTimer, [] { dismissDialog(); });
        m_dialogTimer.start(20);
    }

    test::TestWindow window;
    std::map<const NetDocument*, std::string> originals;

    void act() {
        const std::size_t choice = below(100);
        if (!window.workbench().document() || (choice < 3 && window.workbench().documents().size() < 4))
            openExample();
        else if (choice < 5)
            window.trigger("file.close");
        else if (choice < 35)
            triggerAction();
        else if (choice < 60)
            useCanvas();
        else
            useWidget();
        QTest::qWait(below(8) == 0 ? 30 : 0);
        while (dismissDialog())
            QTest::qWait(0);
    }

private:
    std::size_t below(std::size_t limit) { return m_random() % limit; }
    template <typename List>
    auto oneOf(const List& list) {
        return *(std::begin(list) + static_cast<std::ptrdiff_t>(below(static_cast<std::size_t>(std::size(list)))));
    }
    QPoint pointIn(const QWidget& widget) {
        return {static_cast<int>(below(std::max(1, widget.width()))),
                static_cast<int>(below(std::max(1, widget.height())))};
    }

    static bool dismissDialog() {
        if (QWidget* popup = QApplication::activePopupWidget())
            return popup->close();
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            return false;
        for (QPushButton* button : dialog->findChildren<QPushButton*>())
            if (button->text() == u"&Discard")
                button->click();
        if (dialog->isVisible())
            dialog->reject();
        return true;
    }

    void openExample() {
        const Net net = examples()[below(examples().size())].drawn();
        NetDocument& document = window.open(net);
        originals[&document] = toTnet(document.net());
        QObject::connect(&document, &QObject::destroyed, &m_dialogTimer,
                         [this, &document] { originals.erase(&document); });
    }

    void triggerAction() {
        QList<QAction*> actions = window.window().findChildren<QAction*>();
        actions.removeIf([](const QAction* action) {
            const QString name = action->objectName();
            return !action->isEnabled() || !name.contains(u'.') || name == u"file.quit" ||
                   name.contains(u"print", Qt::CaseInsensitive) || name.contains(u"cluster", Qt::CaseInsensitive);
        });
        QAction* action = oneOf(actions);
        note(action->objectName());
        action->trigger();
    }

    void useCanvas() {
        auto* view = qobject_cast<QGraphicsView*>(&window.canvas());
        const QPointer<QWidget> viewport = (view ? view : window.canvas().findChild<QGraphicsView*>())->viewport();
        const QPoint from = pointIn(*viewport);
        const QPoint to = below(2) == 0 ? from : pointIn(*viewport);
        note("canvas");
        QTest::mousePress(viewport, Qt::LeftButton, {}, from);
        QTest::mouseMove(viewport, to);
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, to);
        if (viewport && below(4) == 0)
            QTest::mouseDClick(viewport, Qt::LeftButton, {}, to);
    }

    void useWidget() {
        QList<QWidget*> widgets = window.window().findChildren<QWidget*>();
        widgets.removeIf([](const QWidget* w) {
            const bool usable = w->inherits("QAbstractButton") || w->inherits("QAbstractItemView") ||
                                w->inherits("QLineEdit") || w->inherits("QComboBox") || w->inherits("QTabBar") ||
                                w->inherits("QSlider") || w->inherits("QCustomPlot");
            return !usable || !w->isVisible() || !w->isEnabled();
        });
        QWidget* widget = oneOf(widgets);
        note(QStringLiteral("%1 %2").arg(widget->metaObject()->className(), widget->objectName()));
        if (auto* field = qobject_cast<QLineEdit*>(widget)) {
            type(field, oneOf(std::array{"", "0", "2", "0,5", "-1", "1e999", "K", "#", "1 +", "<b>a", "deadlock"}));
        } else if (auto* box = qobject_cast<QComboBox*>(widget)) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Down : Qt::Key_Up);
        } else {
            auto* view = qobject_cast<QAbstractItemView*>(widget);
            const QPointer<QWidget> target = view ? view->viewport() : widget;
            const QPoint at = pointIn(*target);
            QTest::mouseClick(target, Qt::LeftButton, {}, at);
            if (view && target && below(3) == 0)
                QTest::mouseDClick(target, Qt::LeftButton, {}, at);
        }
    }

    /// The field may vanish at any key.
    static void type(const QPointer<QLineEdit>& field, const QString& text) {
        field->setFocus();
        if (field)
            field->selectAll();
        for (const QChar key : u'\b' + text + u'\r')
            if (field)
                QTest::keyClick(field, key.toLatin1());
    }

    static void note(const QString& step) {
        if (qEnvironmentVariableIsSet("TANGIBLE_TRACE"))
            qInfo("%s", qUtf8Printable(step));
    }

    std::mt19937 m_random;
    QTimer m_dialogTimer;
};

} // namespace

class RandomSessionTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        Preferences{.limits = {.maxStates = 100'000, .maxMemoryBytes = 500'000'000, .timeoutSeconds = 1}}.save();
    }

    void everyDocumentStaysWhole_data() {
        QTest::addColumn<unsigned>("seed");
        const int first = std::max(1, qEnvironmentVariableIntValue("TANGIBLE_FIRST_SEED"));
        for (int i = 0; i < std::max(2, qEnvironmentVariableIntValue("TANGIBLE_SEEDS")); ++i)
            QTest::addRow("seed %d", first + i) << static_cast<unsigned>(first + i);
    }

    void everyDocumentStaysWhole() {
        QFETCH(unsigned, seed);
        RestlessUser user(seed);
        for (int step = 0; step < 400; ++step)
            user.act();
        for (NetDocument* document : user.window.workbench().documents()) {
            const std::string file = toTnet(document->net());
            const Result<LoadedNet> reloaded = parseNet(file);
            QVERIFY2(reloaded.ok(), reloaded.message().c_str());
            QCOMPARE(toTnet(reloaded->net), file);
            if (user.originals.contains(document)) {
                document->undoStack().setIndex(0);
                QCOMPARE(toTnet(document->net()), user.originals.at(document));
            }
        }
    }
};

TANGIBLE_TEST(RandomSessionTest)
#include "random_session_test.moc"
