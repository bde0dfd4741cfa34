#pragma once

#include <QListWidget>

namespace tangible::gui {

/// The bundled examples as cards with thumbnails, in the order of `examples()`.
class ExampleGallery final : public QListWidget {
public:
    ExampleGallery();

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace tangible::gui
