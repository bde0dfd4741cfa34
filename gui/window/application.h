#pragma once

#include <QApplication>
#include <QStringList>

#include <memory>

namespace tangible::gui {

class Appearance;

/// The program, with its names, look and language. It waits for abandoned work before it ends.
class Application final : public QApplication {
public:
    Application(int& argc, char** argv);
    ~Application() override;

    [[nodiscard]] static Application& instance() { return dynamic_cast<Application&>(*qApp); }
    [[nodiscard]] Appearance& appearance() { return *m_appearance; }

private:
    std::unique_ptr<Appearance> m_appearance;
};

/// The codes of the languages that the program speaks.
[[nodiscard]] QStringList availableLanguages();
/// The `chosen` language if it is available, else the first of the system's that is, else English.
[[nodiscard]] QString pickLanguage(const QString& chosen, const QStringList& ofSystem);

} // namespace tangible::gui
