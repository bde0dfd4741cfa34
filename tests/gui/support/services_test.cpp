#include "gui/support/services.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace tangible::gui;

namespace {

struct FirstService {
    explicit FirstService(QStringList& ended) : log(ended) {}
    ~FirstService() { log << "first"; }
    QStringList& log;
};

struct SecondService {
    SecondService(Services& services, QStringList& ended) : first(services.obtain<FirstService>(ended)) {}
    ~SecondService() { first.log << "second"; }
    FirstService& first;
};

} // namespace

class ServicesTest : public QObject {
    Q_OBJECT
private slots:
    void aServiceIsMadeOnceAndOutlivesThoseThatAskedForIt() {
        QStringList ended;
        Services services;
        QVERIFY(!services.find<FirstService>());
        const auto& second = services.obtain<SecondService>(services, ended);
        QCOMPARE(&services.obtain<FirstService>(ended), &second.first);
        services.clear();
        QCOMPARE(ended, QStringList({"second", "first"}));
    }
};

TANGIBLE_TEST(ServicesTest)
#include "services_test.moc"
