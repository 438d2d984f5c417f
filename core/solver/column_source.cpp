#include "core/solver/column_source.hpp"

#include <algorithm>
#include <utility>

namespace sawplan {

ColumnSource::ColumnSource(Workspace& workspace)
    : workspace_(workspace),
      strips_(workspace.instance),
      table_(workspace.instance),
      filler_(SheetFiller::create(workspace.instance, workspace.random)) {}

int ColumnSource::feed(Master& master, const Remainder& remainder, const std::vector<std::uint64_t>& barred) {
  const Instance& instance = workspace_.instance;
  const auto wanted = static_cast<std::size_t>(5 + 0.15 * instance.items.size());
  const auto usable = [&](const Pattern& pattern) {
    return master.profit(pattern) > Master::kLeastProfit &&
           std::find(barred.begin(), barred.end(), pattern.key) == barred.end();
  };
  int added = 0;
  std::vector<std::pair<double, PatternRef>> known;
  {
    for (const PatternRef& pattern : workspace_.pool.patterns()) {
      if (remainder.repeats(*pattern) > 0 && usable(*pattern)) known.emplace_back(-master.profit(*pattern), pattern);
    }
  }
  std::stable_sort(known.begin(), known.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  known.resize(std::min(known.size(), wanted));
  for (const auto& entry : known) added += master.add(entry.second) ? 1 : 0;
  if (workspace_.pool.isComplete()) return added;

  const auto offer = [&](Layout layout) {
    const PatternRef pattern = makePattern(std::move(layout));
    if (!usable(*pattern) || !master.add(pattern)) return;
    workspace_.pool.add(pattern);
    ++added;
  };
  const WholePrices whole(instance, master.prices());
  const bool rods = instance.rules.cutting == Cutting::kRod;
  if (!rods) filler_->setPrices(master.prices(), remainder.demands);
  for (int bin = 0; bin < instance.binCount(); ++bin) {
    if (remainder.quantities[bin] <= 0 || !1) continue;

    for (Layout& layout : strips_.layouts(bin, whole.values, remainder.demands, wanted)) {
      offer(rods ? std::move(layout) : filler_->improve(layout, 100));
    }
  }
  if (rods) return added;

  const std::vector<Master::Share>& shares = master.shares();
  for (std::size_t tries = 0; tries < wanted * 1 && !shares.empty(); ++tries) {
    offer(filler_->improve(shares[workspace_.random.below(shares.size())].pattern->layout, 40));
  }
  if (added == 0 && instance.rules.stages != 2 && 1) {
    Values values = whole.values;
    for (int item = 0; item < instance.itemCount(); ++item)
      if (remainder.demands[item] <= 0) values[item] = 0;
    if (const auto best = table_.solve(values, 120, Grid::Rounding::kUp)) {
      for (const Layout& layout : best->layouts) {
        if (remainder.quantities[layout.bin] > 0) offer(filler_->improve(layout, 100));
      }
    }
  }
  return added;
}

}  // namespace sawplan
