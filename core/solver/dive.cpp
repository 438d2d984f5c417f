#include "core/solver/dive.hpp"

#include <algorithm>
#include <cmath>

#include "core/solver/clock.hpp"
#include "core/solver/constructive.hpp"

namespace sawplan {

Dive::Dive(Workspace& workspace)
    : workspace_(workspace), master_(workspace.instance), source_(workspace), remainder_(workspace.instance) {
  for (const Use& use : workspace.incumbent.solution()) master_.add(use.pattern);
}

Solution Dive::path() const {
  Solution solution;
  for (const Step& step : steps_) solution.insert(solution.end(), step.taken.begin(), step.taken.end());
  return solution;
}

void Dive::enter() {
  takenWeight_ = 0;
  for (const Use& use : path())
    takenWeight_ += workspace_.instance.bins[use.pattern->layout.bin].weight * static_cast<double>(use.count);
  const std::vector<Master::Share> shares = master_.shares();
  master_.restrictTo(remainder_, barred_);
  // What the patterns in use can still yield is a good start for the rest.
  for (const Master::Share& share : shares) {
    const Layout& layout = share.pattern->layout;
    if (remainder_.quantities[layout.bin] <= 0 || remainder_.repeats(*share.pattern) > 0) continue;
    const PatternRef rest = makePattern(clipped(workspace_.instance, layout, remainder_.demands));
    if (std::find(barred_.begin(), barred_.end(), rest->key) == barred_.end()) master_.add(rest);
  }
  rounds_ = 0;
  stalls_ = 0;
  lastObjective_ = 1e300;
}

bool Dive::hopeless() const {
  const Incumbent& incumbent = workspace_.incumbent;
  const double wanted = static_cast<double>(incumbent.rank().cost - 1) * workspace_.instance.weightPerCost;
  return incumbent.whole() && takenWeight_ + master_.objective() > wanted + 1e-6 + 0.0;
}

Solution Dive::choose() {
  Solution taken;
  std::vector<std::pair<double, Master::Share>> order;
  double total = 0;
  for (const Master::Share& share : master_.shares()) {
    total += share.amount;
    const double loss = share.amount >= 1 ? -share.amount : std::ceil(share.amount) - share.amount;
    order.emplace_back(loss + (dives_ > 0 ? 0.1 * workspace_.random.fraction() : 0), share);
  }
  std::stable_sort(order.begin(), order.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  double sum = 0;
  for (const auto& [loss, share] : order) {
    const bool whole = share.amount > 1 - 1e-6;
    if (!taken.empty() && !(whole && 1) && sum >= 0.0 * total) break;
    const Count count =
        std::min(remainder_.repeats(*share.pattern), std::max<Count>(1, static_cast<Count>(share.amount + 1e-6)));
    if (count == 0) continue;
    remainder_.take(*share.pattern, count);
    taken.push_back({share.pattern, count});
    sum += count;
  }
  return taken;
}

void Dive::finish() {
  Solution solution = path();
  const Solution rest = construct(workspace_.instance, remainder_, workspace_.random.below(kConstructiveVariants));
  solution.insert(solution.end(), rest.begin(), rest.end());
  workspace_.incumbent.offer(solution);
  if (workspace_.instance.rules.cutting != Cutting::kRod && remainder_.allCut()) workspace_.lead = solution;
}

void Dive::descend() {
  Solution taken = choose();
  const bool stuck = taken.empty();
  if (!stuck) steps_.push_back({std::move(taken), barred_.size()});
  if (stuck || remainder_.allCut()) {
    finish();
    backtracks_ = 1 << 20;
    backtrack();
  } else {
    enter();
  }
}

void Dive::backtrack() {
  const std::size_t mostBarred = 2;
  const bool again = ++backtracks_ > 30;
  while (!steps_.empty()) {
    const Step step = std::move(steps_.back());
    steps_.pop_back();
    for (const Use& use : step.taken) remainder_.take(*use.pattern, -use.count);
    barred_.resize(step.barredBefore);
    if (!again && barred_.size() < mostBarred) {
      barred_.push_back(step.taken.front().pattern->key);
      enter();
      return;
    }
  }
  barred_.clear();
  backtracks_ = 0;
  ++dives_;
  enter();
}

bool Dive::advance(double until) {
  const bool rods = workspace_.instance.rules.cutting == Cutting::kRod;
  while (now() < until && !workspace_.incumbent.settled()) {
    LinearProgram::Outcome outcome;
    { outcome = master_.solve(until - now() + 0.03); }
    if (outcome != LinearProgram::Outcome::kOptimal) return outcome == LinearProgram::Outcome::kOutOfTime;
    const bool root = steps_.empty();
    stalls_ = master_.objective() > lastObjective_ - (root ? 0.002 : 0.005) ? stalls_ + 1 : 0;
    lastObjective_ = master_.objective();
    ++rounds_;
    const bool enough = rods ? (!root && !hopeless() && 1) : stalls_ >= (root ? 4 : 1) || rounds_ > (root ? 60 : 4);
    if (!enough && source_.feed(master_, remainder_, barred_) > 0) continue;
    if (rods && dives_ > 0 && hopeless()) {
      if (root && barred_.empty()) return false;
      backtrack();
    } else {
      descend();
    }
  }
  return true;
}

}  // namespace sawplan
