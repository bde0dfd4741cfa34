#pragma once

namespace tangible::gui {

class NetDocument;

/// Where opened documents go.
class DocumentHost {
public:
    /// Takes the document over and brings it to the front, in the place of `replaced` if there is one.
    virtual void open(NetDocument* document, NetDocument* replaced) = 0;
    virtual void bringToFront(const NetDocument* document) = 0;

protected:
    ~DocumentHost() = default;
};

} // namespace tangible::gui
