#include "core/model/solution.hpp"

#include <algorithm>
#include <unordered_map>

namespace sawplan {

Remainder::Remainder(const Instance& instance, const Solution& taken)
    : demands(instance.demands()), quantities(instance.quantities()) {
  for (const Use& use : taken) take(*use.pattern, use.count);
}

void Remainder::take(const Pattern& pattern, Count count) {
  for (const Yield& yield : pattern.yields) demands[yield.item] -= yield.count * count;
  quantities[pattern.layout.bin] -= count;
}

Count Remainder::repeats(const Pattern& pattern) const {
  return std::min(repeatsWithin(pattern.yields, demands), quantities[pattern.layout.bin]);
}

bool Remainder::allCut() const {
  return std::all_of(demands.begin(), demands.end(), [](Count demand) { return demand <= 0; });
}

Total costOf(const Instance& instance, const Solution& solution) {
  Total cost = 0;
  for (const Use& use : solution) cost += Total{instance.bins[use.pattern->layout.bin].cost} * use.count;
  return cost;
}

Count sheetCount(const Solution& solution) {
  Count sheets = 0;
  for (const Use& use : solution) sheets += use.count;
  return sheets;
}

Solution merged(const Solution& solution) {
  Solution result;
  std::unordered_map<std::uint64_t, std::size_t> places;
  for (const Use& use : solution) {
    if (use.count == 0 || use.pattern->yields.empty()) continue;
    const auto [place, isNew] = places.emplace(use.pattern->key, result.size());
    if (isNew || result[place->second].pattern->yields != use.pattern->yields) {
      result.push_back(use);
    } else {
      result[place->second].count += use.count;
    }
  }
  return result;
}

}  // namespace sawplan
