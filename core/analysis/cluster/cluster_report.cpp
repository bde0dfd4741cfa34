#include "core/analysis/cluster/cluster_report.h"

#include "core/analysis/node_lists.h"

#include <cmath>

namespace tangible {
namespace {

double localityOf(const RankReport& rank) {
    return rank.steps == 0 ? 1 : static_cast<double>(rank.localSteps) / static_cast<double>(rank.steps);
}

double toThreePlaces(double value) {
    return std::round(value * 1000) / 1000;
}

Cell megabytesCell(std::uint64_t bytes) {
    return toThreePlaces(static_cast<double>(bytes) / (1U << 20U));
}

} // namespace

void addClusterReport(Findings& findings, const CompiledNet& net, const ClusterReport& report) {
    Table table{"ranks",
                msg("Ranks"),
                {msg("Rank"), msg("States"), msg("Locality"), msg("Messages"), msg("MB sent"), msg("Seconds waiting"),
                 msg("Peak MB")}};
    Data ranks = Data::List();
    RankReport all;
    std::uint64_t largest = 0;
    for (const RankReport& rank : report.ranks) {
        table.rows.push_back(
            {{std::ssize(table.rows), static_cast<std::int64_t>(rank.states), toThreePlaces(localityOf(rank)),
              static_cast<std::int64_t>(rank.traffic.messages), megabytesCell(rank.traffic.bytes),
              toThreePlaces(rank.traffic.waitingSeconds), static_cast<std::int64_t>(rank.peakBytes >> 20U)}});
        ranks.append(Data::Object{{"states", rank.states},
                                  {"steps", rank.steps},
                                  {"local_steps", rank.localSteps},
                                  {"messages", rank.traffic.messages},
                                  {"bytes", rank.traffic.bytes},
                                  {"waiting_seconds", rank.traffic.waitingSeconds},
                                  {"peak_bytes", rank.peakBytes}});
        all = {all.states + rank.states, all.steps + rank.steps, all.localSteps + rank.localSteps};
        largest = std::max(largest, rank.states);
    }
    Data cluster = Data::Object{{"ranks", std::move(ranks)}, {"partitioned", report.stayedPartitioned}};
    if (all.states > 0) {
        const double balance = static_cast<double>(largest * report.ranks.size()) / static_cast<double>(all.states);
        table.note = msg("Locality, the share of steps that stay on their rank: %1. Balance, the largest share of the "
                         "states over the mean: %2.",
                         toThreePlaces(localityOf(all)), toThreePlaces(balance));
        findings.tables.push_back(std::move(table));
        cluster.add("locality", localityOf(all))
            .add("balance", balance)
            .add("exploration", Data::Object{{"seconds", report.explorationSeconds},
                                             {"messages", report.explorationMessages},
                                             {"bytes", report.explorationBytes}});
        const Message sharing =
            report.stayedPartitioned
                ? msg("Ranks: %1. The states stayed partitioned among them.", report.ranks.size())
                : msg("Ranks: %1. They shared the exploration, and single ranks did the rest.", report.ranks.size());
        findings.method = findings.method.empty() ? sharing : Message::join({findings.method, sharing}, " ");
    }
    if (!report.classMarkings.empty()) {
        Data markings = Data::List();
        for (const Marking& marking : report.classMarkings)
            markings.append(markingData(net, marking));
        cluster.add("class_markings", std::move(markings));
    }
    findings.data.add("cluster", std::move(cluster));
}

} // namespace tangible
