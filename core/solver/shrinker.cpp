#include "core/solver/shrinker.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/solver/clock.hpp"

namespace sawplan {
namespace {

constexpr int kRoundsPerCheck = 32;
constexpr int kNone = -1;

// Gives up one or two sheets and takes up to three bins.
struct Swap {
  std::array<int, 2> out{kNone, kNone};
  std::array<int, 3> in{kNone, kNone, kNone};
};

}  // namespace

Shrinker::Shrinker(Workspace& workspace)
    : workspace_(workspace), repacker_(Repacker::create(workspace.instance, workspace.random)) {}

// Of the swaps that use less stock, picks one that loses little room. After a failure it is less choosy.
bool Shrinker::swapForCheaper(std::vector<Layout>& layouts, std::vector<Count>& spare, std::vector<int>& waiting) {
  const Instance& instance = workspace_.instance;
  Random& random = workspace_.random;
  std::vector<Area> used;
  std::vector<std::vector<int>> sheetsOf(instance.bins.size());
  Area free = 0;
  for (const Layout& layout : layouts) {
    sheetsOf[layout.bin].push_back(static_cast<int>(used.size()));
    free += instance.bins[layout.bin].area / static_cast<Area>(layouts.size()) -
            used.emplace_back(usedArea(instance, layout)) / static_cast<Area>(layouts.size());
  }
  for (std::vector<int>& sheets : sheetsOf)
    std::sort(sheets.begin(), sheets.end(), [&](int a, int b) { return used[a] < used[b]; });

  std::optional<Swap> best;
  double bestLoss = 0;
  const int trials = instance.binCount() == 1 ? 1 : 400;
  for (int trial = 0; trial < trials; ++trial) {
    Swap swap;
    std::pair<Total, Total> change{0, 0};
    double loss = 0;
    const auto account = [&](int bin, int count) {
      const Bin& own = instance.bins[bin];
      change.first += Total{own.cost} * count;
      change.second += own.offcut ? Total{own.stockArea} * count : 0;
      loss -= static_cast<double>(own.area) * count;
      spare[bin] -= count;
    };
    const int outs = trial == 0 ? 1 : 1 + random.below(swap.out.size());
    for (int index = 0; index < outs; ++index) {
      const std::vector<int>& sheets = sheetsOf[layouts[random.below(layouts.size())].bin];
      const std::size_t rank = sheets[0] == swap.out[0] ? 1 : 0;
      if (rank < sheets.size()) account(layouts[swap.out[index] = sheets[rank]].bin, -1);
    }
    for (int index = trial == 0 ? 0 : random.below(swap.in.size() + 1); index > 0; --index) {
      const int bin = random.below(instance.bins.size());
      if (spare[bin] > 0) account(swap.in[index - 1] = bin, 1);
    }
    const bool cheaper = change < std::pair<Total, Total>{0, 0};
    const bool abovebound = stockToBeat_[1] + change.first >= workspace_.incumbent.bound();
    double score = std::max(loss, 0.0);
    for (int sheet : swap.out) score += sheet == kNone ? 0 : 0.02 * static_cast<double>(used[sheet]);
    score *= std::exp(std::min(failures_, 4) * 0.5 * random.fraction());
    if (cheaper && abovebound && (!best || score < bestLoss)) std::tie(best, bestLoss) = std::pair(swap, score);
    for (int sheet : swap.out)
      if (sheet != kNone) account(layouts[sheet].bin, 1);
    for (int bin : swap.in)
      if (bin != kNone) account(bin, -1);
  }
  if (!best) return false;
  std::sort(best->out.rbegin(), best->out.rend());
  for (int sheet : best->out) {
    if (sheet == kNone) continue;
    for (const Placement& placement : layouts[sheet].placements) waiting.push_back(placement.item);
    layouts.erase(layouts.begin() + sheet);
  }
  for (int bin : best->in) {
    if (bin != kNone) layouts.push_back({bin, {}});
  }
  return !layouts.empty();
}

void Shrinker::addSpareStock(std::vector<Layout>& layouts, std::vector<Count>& spare, std::vector<int>& waiting) {
  constexpr Count kMostWaitingCopies = 50;
  const Instance& instance = workspace_.instance;
  const Remainder remainder(instance, selection_->with(layouts));
  for (int item = 0; item < instance.itemCount(); ++item)
    waiting.insert(waiting.end(), std::min(remainder.demands[item], kMostWaitingCopies), item);
  for (int bin = 0; bin < instance.binCount(); ++bin)
    layouts.insert(layouts.end(), std::min<Count>(spare[bin], 2 + failures_ % 8), Layout{bin, {}});
}

void Shrinker::start(const Solution& solution) {
  const Instance& instance = workspace_.instance;
  const Incumbent& incumbent = workspace_.incumbent;
  if (stockToBeat_ != incumbent.rank().stock()) failures_ = 0;
  stockToBeat_ = incumbent.rank().stock();
  selection_.emplace(instance, solution, 2000, 50, workspace_.random);
  std::vector<Layout> layouts = selection_->open;
  std::vector<Count> spare = Remainder(instance, solution).quantities;
  std::vector<int> waiting;
  // A short plan may also cut the same area from less stock.
  if (!incumbent.whole() && (failures_ % 4 != 3 || layouts.empty())) {
    addSpareStock(layouts, spare, waiting);
  } else if (layouts.empty() || !swapForCheaper(layouts, spare, waiting)) {
    selection_.reset();
    ++failures_;
    return;
  }
  repacker_->start(layouts, waiting);
  leastWaiting_ = waitingArea();
  roundsSinceProgress_ = 0;
  const bool hasChoices = instance.binCount() > 1 || !incumbent.whole() || !selection_->kept.empty();
  patience_ = static_cast<Count>(hasChoices ? 2000 : 1e6) * (1 + failures_) * std::min<Count>(std::ssize(layouts), 10);
}

Area Shrinker::waitingArea() const {
  Area area = 0;
  for (int item : repacker_->waiting()) area += workspace_.instance.items[item].partArea >> 0;
  return area;
}

bool Shrinker::advance(double until) {
  Incumbent& incumbent = workspace_.incumbent;
  do {
    if (workspace_.lead && incumbent.whole() && costOf(workspace_.instance, *workspace_.lead) == incumbent.rank().cost)
      start(*workspace_.lead);
    workspace_.lead.reset();
    if (!selection_ || stockToBeat_ != incumbent.rank().stock()) start(incumbent.solution());
    if (!selection_) return true;
    const bool placed = repacker_->place(kRoundsPerCheck);
    roundsSinceProgress_ += kRoundsPerCheck;
    const bool progress = waitingArea() < leastWaiting_;
    if (progress) std::tie(leastWaiting_, roundsSinceProgress_) = std::pair(waitingArea(), 0);
    if (placed || (progress && !incumbent.whole())) {
      const Solution solution = selection_->with(repacker_->layouts());
      incumbent.offer(solution);
      workspace_.pool.add(solution);
      if (!placed) stockToBeat_ = incumbent.rank().stock();
    }
    if (placed || roundsSinceProgress_ > patience_) {
      selection_.reset();
      ++failures_;
    }
  } while (now() < until && !incumbent.settled());
  return true;
}

}  // namespace sawplan
