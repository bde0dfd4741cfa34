#include "core/engines/engine.h"
#include "core/engines/regenerative/regenerative_engine.h"
#include "core/engines/stored/stored_engine.h"

namespace tangible {

const Engine* chooseEngine(const CompiledNet& net, Question question) {
    static const RegenerativeEngine regenerative;
    static const StoredEngine stored;
    for (const Engine* engine : std::initializer_list<const Engine*>{&regenerative, &stored})
        if (engine->answers(net, question))
            return engine;
    return nullptr;
}

} // namespace tangible
