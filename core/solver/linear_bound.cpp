#include "core/solver/linear_bound.hpp"

#include <algorithm>

#include "core/solver/bounds.hpp"
#include "core/solver/clock.hpp"

namespace sawplan {
namespace {

constexpr int kFillerTries = 10;
constexpr int kFillerRounds = 50;
// The table does not limit repeats, so the filler hardly does.
constexpr Count kFillerRepeats = 200;
// Of the time spent on cheap columns, while there are any.
constexpr double kProofShare = 0.3;

constexpr int kProofPoints = 900;
constexpr double kSmoothing = 0.7;

bool hasStripsOnly(const Rules& rules) {
  return rules.stages == 2;
}

}  // namespace

LinearBound::LinearBound(Workspace& workspace)
    : workspace_(workspace),
      master_(workspace.instance),
      strips_(workspace.instance),
      table_(workspace.instance),
      filler_(SheetFiller::create(workspace.instance, workspace.random)),
      smoothing_(kSmoothing) {
  const Instance& instance = workspace.instance;
  centre_ = areaPrices(instance);
  for (int item = 0; item < instance.itemCount(); ++item)
    centreBound_ += centre_[item] * static_cast<double>(instance.items[item].demand);
  for (const Use& use : workspace.incumbent.solution()) master_.add(use.pattern);
}

// The master's objective only falls, and no bound from it can be higher.
bool LinearBound::canRaiseBound() const {
  const double reached = static_cast<double>(workspace_.incumbent.bound()) * workspace_.instance.weightPerCost;
  return master_.objective() > reached * (1 + 1e-8) + 1e-7;
}

Relaxation LinearBound::relaxByList(const Values& values) const {
  Relaxation result{values, std::vector<Area>(workspace_.instance.bins.size()),
                    std::vector<Layout>(workspace_.instance.bins.size())};
  for (const PatternRef& pattern : workspace_.pool.patterns()) {
    const int bin = pattern->layout.bin;
    const Value value = valueOf(pattern->yields, values);
    if (value <= result.ceilings[bin]) continue;
    result.ceilings[bin] = value;
    result.layouts[bin] = pattern->layout;
  }
  return result;
}

std::optional<Relaxation> LinearBound::relax(const Values& values) {
  const Rules& rules = workspace_.instance.rules;
  if (workspace_.pool.isComplete()) return relaxByList(values);
  if (hasStripsOnly(rules)) return strips_.relax(values);
  // What through cuts cannot do, a router may.
  if (rules.cutting == Cutting::kFree) return std::nullopt;
  return table_.solve(values, kProofPoints, Grid::Rounding::kDown);
}

int LinearBound::addProfitable(const std::vector<Layout>& layouts) {
  int added = 0;
  for (const Layout& layout : layouts) {
    const PatternRef pattern = makePattern(layout);
    if (master_.profit(*pattern) > Master::kLeastProfit && master_.add(pattern)) ++added;
  }
  return added;
}

// Cheap columns, so that the exact pricing is needed only near the end.
int LinearBound::addSoundColumns() {
  const Instance& instance = workspace_.instance;
  int added = master_.addBest(workspace_.pool.patterns(), Remainder(instance), {});
  if (added > 0 || workspace_.pool.isComplete() || hasStripsOnly(instance.rules)) return added;

  filler_->setPrices(master_.prices(), std::vector<Count>(instance.items.size(), kFillerRepeats));
  const auto& shares = master_.shares();
  for (int tries = 0; tries < kFillerTries && !shares.empty(); ++tries) {
    added += addProfitable(
        {filler_->improve(shares[workspace_.random.below(shares.size())].pattern->layout, kFillerRounds)});
  }
  return added;
}

// Returns how many columns it found; nothing if no pricing is exact for this job.
std::optional<int> LinearBound::prove() {
  const Instance& instance = workspace_.instance;
  std::vector<double> prices = master_.prices();
  for (std::size_t item = 0; item < prices.size(); ++item) prices[item] += smoothing_ * (centre_[item] - prices[item]);
  const WholePrices whole(instance, prices);
  const std::optional<Relaxation> relaxed = relax(whole.values);
  if (!relaxed) return std::nullopt;

  Total needed = 0;
  for (int item = 0; item < instance.itemCount(); ++item)
    needed += Total{relaxed->values[item]} * instance.items[item].demand;
  workspace_.incumbent.raiseBound(leastCost(instance, needed, relaxed->ceilings));

  double rate = 0;
  for (int bin = 0; bin < instance.binCount(); ++bin) {
    if (instance.bins[bin].cost > 0)
      rate = std::max(rate, static_cast<double>(relaxed->ceilings[bin]) / instance.bins[bin].weight);
  }
  if (rate > 0 && static_cast<double>(needed) / rate > centreBound_) {
    centreBound_ = static_cast<double>(needed) / rate;
    for (std::size_t item = 0; item < prices.size(); ++item) centre_[item] = relaxed->values[item] / rate;
  }
  if (!workspace_.pool.isComplete() && table_.exact()) {
    for (const Layout& layout : relaxed->layouts) workspace_.pool.add(makePattern(clipped(layout, instance.demands())));
  }
  return addProfitable(relaxed->layouts);
}

bool LinearBound::advance(double until) {
  while (now() < until) {
    const double start = now();
    const Master::Outcome outcome = master_.solve(until - start);
    if (outcome != Master::Outcome::kSolved) return outcome == Master::Outcome::kOutOfTime;
    if (!canRaiseBound()) return false;
    const int added = addSoundColumns();
    const double searched = now();
    searchSeconds_ += searched - start;
    if (added > 0 && proofSeconds_ > kProofShare * searchSeconds_) continue;
    const std::optional<int> found = prove();
    proofSeconds_ += now() - searched;
    if (!found || (added + *found == 0 && smoothing_ == 0)) return false;
    smoothing_ = added + *found > 0 ? kSmoothing : std::max(0.0, smoothing_ - kSmoothing / 2);
  }
  return true;
}

}  // namespace sawplan
