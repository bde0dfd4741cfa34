#include "core/semantics/timed/timed_rule.h"

#include "core/net/editing.h"

namespace tangible {

Result<std::unique_ptr<SuccessorRule>> makeTimedRule(const CompiledNet& net, Purpose /*purpose*/) {
    return Diagnostic{Status::NotApplicable,
                      msg("This release cannot analyse the %1 semantics.", keyword(net.semantics))};
}

} // namespace tangible
