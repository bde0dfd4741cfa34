#pragma once

#include "core/net/modules/copy_tree.h"

// From a net with modules to the plain net that it stands for. docs/modules.md gives the rules.
namespace tangible {

/// How a flat net came about. The elements of the net itself keep their ids there. Those of the copies get ids that
/// no drawn element has, and that stay the same as long as the net's behaviour does.
struct Flattening {
    /// An element of the flat net, as it is drawn on the page of a copy.
    struct Origin {
        CopyIndex copy = 0;
        ElementRef element{};
    };

    CopyTree tree;                      ///< Its errors are all the faults of the composition.
    std::set<std::string> structural{}; ///< The parameters that the choice and wiring of the copies reads.
    std::vector<ElementRef> nodeOfSlot{};
    std::uint32_t firstId = 0;
    std::vector<Origin> origins{};   ///< By id, from `firstId` on.
    std::weak_ptr<const Net> made{}; ///< The flat net itself, as against copies of it.

    /// For an element of the net itself, or one that is not in the flat net, copy 0 and that element.
    [[nodiscard]] Origin originOf(ElementRef flat) const;
    /// The instance on the page of `copy` that holds this element of the flat net, at any depth; else nothing.
    [[nodiscard]] InstanceId holderOf(ElementRef flat, CopyIndex copy) const;
};

/// A plain net as it is; for one with modules, as much of the flat net as its faults allow. Linear time.
[[nodiscard]] std::shared_ptr<const Net> flattened(std::shared_ptr<const Net> net);
/// The record of a flat net such as `CompiledNet::source`, or of a copy of one, changed or not; else null.
/// It is `Net::origins`. Elements that were added to a copy count as the net's own.
[[nodiscard]] const Flattening* flatteningOf(const std::shared_ptr<const Net>& flat);
/// The net with modules that flattens to `flat`, or else `flat` itself. A copy that has been changed is therefore
/// never exchanged for the drawn net. Constant time for what `flattened` made, and linear for a copy.
[[nodiscard]] std::shared_ptr<const Net> asDrawn(const std::shared_ptr<const Net>& flat);

/// A warning for each parameter that shaped a flat net and has another value in this changed copy of it, where it can
/// no longer choose the copies of modules. `values` are those of the copy's parameters.
[[nodiscard]] Diagnostics outdatedShapeWarnings(const std::shared_ptr<const Net>& flat,
                                                const std::unordered_map<std::string, double>& values);

/// A plain copy of a flat net, without origins. Its experiments have their sums written out, and it lacks the
/// parameters that only shaped it, since changing them would now silently do nothing. A changed copy keeps both.
[[nodiscard]] Net detached(const std::shared_ptr<const Net>& flat);
/// The detached flat net, with ids that follow on from those of `net`, or the composition's faults.
[[nodiscard]] Result<Net> flattenNet(const Net& net);

/// A formula of the drawn net, which may sum over copies, in terms of the flat net. An error with an empty message
/// means that a parameter or an instance has a fault of its own.
[[nodiscard]] Result<Formula> flatFormula(const std::shared_ptr<const Net>& flat, const Formula& text);

/// Of errors in the flat net, keeps one for each drawn element and field, however many copies have it.
void dropRepeatedErrors(const Flattening& flattening, Diagnostics& errors);

/// A page from `pageOf` as a net of its own for checking formulas: the first copy of two, with one neighbour.
[[nodiscard]] Net onTrial(Net page);

} // namespace tangible
