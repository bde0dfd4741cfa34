#include "app/command/outputs.h"

#include "app/command/graphics.h"
#include "core/formats/overwriting.h"
#include "core/output/graph_export.h"
#include "core/support/saving.h"

#include <algorithm>

namespace tangible::cli {
namespace {

struct Output {
    std::string name{}; ///< As the command line calls it: "OUT" or a flag.
    std::vector<std::filesystem::path> files{};
    std::optional<WriteOptions>
        asSameModel{}; ///< Set if it is the model that was read, and not something made from it.
};

Result<std::vector<Output>> outputsOf(const Invocation& invocation) {
    const Request given{.options = invocation.options};
    const std::string& command = invocation.command->name;
    std::vector<Output> outputs;
    if (invocation.command->operand.name == "OUT") {
        const bool isPicture = isFigurePath(invocation.operand) || isGraphFile(invocation.operand);
        Output& out = outputs.emplace_back(Output{"OUT", {invocation.operand}});
        if (command == "convert" && !given.has("graph") && (given.has("format") || !isPicture))
            out.asSameModel = WriteOptions{given.text("format")};
    }
    if (given.has("save"))
        outputs.push_back({"--save", {given.text("save")}, WriteOptions{}});
    for (Output& output : outputs) {
        if (!output.asSameModel && command != "reduce" && command != "expand")
            continue;
        auto files = filesToSave(output.files.front(), output.asSameModel.value_or(WriteOptions{}));
        if (!files)
            return files.errors();
        output.files = std::move(*files);
    }
    if (given.has("chart"))
        outputs.push_back({"--chart", {given.text("chart")}});
    if (!invocation.output.empty())
        outputs.push_back({"--output", {invocation.output}});
    return outputs;
}

bool writesOver(const Output& output, const std::vector<std::filesystem::path>& files) {
    return std::ranges::find_first_of(output.files, files, isSameFile) != output.files.end();
}

} // namespace

Result<Done> checkOutputs(const Invocation& invocation) {
    const auto outputs = outputsOf(invocation);
    if (!outputs)
        return outputs.errors();
    for (auto output = outputs->begin(); output != outputs->end(); ++output) {
        for (const std::filesystem::path& file : output->files)
            if (auto writable = checkWritable(file); !writable)
                return writable;
        for (auto earlier = outputs->begin(); earlier != output; ++earlier)
            if (writesOver(*output, earlier->files))
                return badInput(msg("%1 and %2 name the same file. Give each its own.", earlier->name, output->name));
    }
    return Done{};
}

Result<Done> protectInputs(const Invocation& invocation, const LoadedNet& loaded) {
    const Request given{.options = invocation.options};
    const bool canForce = std::ranges::count(invocation.command->options, "force", &OptionSpec::name) > 0;
    const auto outputs = outputsOf(invocation);
    if (!outputs)
        return outputs.errors();
    for (const Output& output : *outputs) {
        if (output.asSameModel && given.has("force"))
            continue;
        if (given.has("import") && writesOver(output, {given.text("import")}) &&
            !isSameFile(given.text("import"), invocation.file))
            return badInput(msg("%1 is the file of --import, which would be lost. Choose another name.", output.name));
        if (!writesOver(output, filesLoaded(loaded, invocation.file)))
            continue;
        if (!output.asSameModel)
            return badInput(msg("%1 is the model's own file, which would be lost. Choose another name.", output.name));
        std::vector<Message> lost = lostBySavingOver(loaded, output.files.front(), *output.asSameModel);
        // A list of priorities is of single copies, which only the flat net has.
        if (loaded.net.composition && (given.has("flatten") || given.has("save")))
            lost.push_back(msg("its modules"));
        if (!lost.empty())
            return badInput(msg("%1 is the model's own file, which would lose %2. %3", output.name,
                                Message::join(std::move(lost), "; "),
                                canForce ? msg("Choose another name, or add --force.") : msg("Choose another name.")));
    }
    return Done{};
}

} // namespace tangible::cli
