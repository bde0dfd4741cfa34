#pragma once

#include <QLabel>

namespace tangible::gui {

/// A line of small plain text under a field. It is hidden while it is empty.
class FieldMessage final : public QLabel {
public:
    FieldMessage();

    void showError(const QString& error) { present(error, true); }
    void showRemark(const QString& remark) { present(remark, false); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void present(const QString& message, bool isError);

    bool m_isError = false;
};

} // namespace tangible::gui
