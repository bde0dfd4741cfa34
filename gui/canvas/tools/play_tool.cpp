#include "gui/canvas/view/canvas.h"
#include "gui/document/pages.h"

namespace tangible::gui {
namespace {

class PlayTool final : public Tool {
public:
    explicit PlayTool(NetDocument& document) : m_document(document) {}

    std::unique_ptr<Gesture> press(const PointerState& pointer) override {
        if (const TransitionId transition = pointer.hit.element.transition())
            emit m_document.decorations().transitionClicked(transition);
        else if (const InstanceId instance = pointer.hit.element.as<ElementKind::Instance>())
            Pages::of(m_document).enter(instance);
        else
            m_document.setSelection({pointer.hit.element.place()});
        return nullptr;
    }
    [[nodiscard]] bool editsOnDoubleClick() const override { return false; }
    /// The token game gives its own hints.
    [[nodiscard]] QString hint(const Hit& /*hit*/) const override { return {}; }
    [[nodiscard]] Qt::CursorShape cursor(const Hit& hit) const override {
        const std::optional<ShownMarking>& marking = m_document.decorations().marking();
        if (!marking)
            return Qt::ArrowCursor;
        const auto look = marking->transitions.find(hit.element.transition());
        const bool enabled = look != marking->transitions.end() && look->second.state == TransitionState::Enabled;
        return enabled ? Qt::PointingHandCursor : Qt::ArrowCursor;
    }

private:
    NetDocument& m_document;
};

} // namespace

std::unique_ptr<Tool> makePlayTool(Canvas& canvas) {
    return std::make_unique<PlayTool>(canvas.document());
}

} // namespace tangible::gui
