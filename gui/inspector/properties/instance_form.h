#pragma once

#include "core/net/composition.h"
#include "gui/inspector/properties/property_form.h"

#include <QCoreApplication>

namespace tangible::gui {

/// The fields of one instance that depend on its module: joins, connections, arguments and variants.
class InstanceForm final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(InstanceForm)
public:
    InstanceForm();

    /// Shows nothing unless there is just one instance.
    void bind(NetDocument& document, const std::vector<ElementRef>& instances);

private:
    /// A property with no key is a heading.
    using Rows = std::vector<Property>;
    static void addModuleRows(Rows& rows, const Net& net, const Instance& instance, ModuleId page);
    static void addJoinRows(Rows& rows, const Instance& instance, const Net& module);
    static void addConnectionRows(Rows& rows, const Net& net, const Instance& instance, const Net& module);
    static void addArgumentRows(Rows& rows, const Instance& instance, const Net& module);
    static void addVariantRows(Rows& rows, const Net& net, const Instance& instance, ModuleId page);
    [[nodiscard]] static QString unconnectedTitle(const Net& net, const Instance& instance, const std::string& port);

    PropertyForm* m_form = nullptr;
    QStringList m_shape; ///< What the form was built from. While that stays the same, so does the focus.
};

} // namespace tangible::gui
