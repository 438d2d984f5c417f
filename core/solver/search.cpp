#include "core/solver/search.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/finish/diagram.hpp"
#include "core/finish/verifier.hpp"
#include "core/solver/bounds.hpp"
#include "core/solver/clock.hpp"
#include "core/solver/constructive.hpp"
#include "core/solver/dive.hpp"
#include "core/solver/linear_bound.hpp"
#include "core/solver/listing.hpp"
#include "core/solver/shrinker.hpp"

namespace sawplan {

Search::Search(Problem problem, Settings settings)
    : settings_(settings), workspace_(std::move(problem), scramble(settings.seed) + settings.worker) {}

void Search::beginWithRaster() {
  Listing listing(workspace_, true);
  listing.advance(now());
  rasterGaveUp_ = listing.gaveUp();
  if (rasterGaveUp_) return;
  settings_.rasterOnly = true;
  turns_.push_back({[this] { return std::make_unique<LinearBound>(workspace_); }});
}

void Search::begin() {
  begun_ = true;
  const Instance& instance = workspace_.instance;
  workspace_.incumbent.raiseBound(areaBound(instance));
  if (std::exchange(settings_.rasterOnly, false)) beginWithRaster();
  if (settings_.rasterOnly) return;
  for (int variant = settings_.worker; variant < std::max(kConstructiveVariants, settings_.workers);
       variant += settings_.workers) {
    workspace_.incumbent.offer(construct(instance, Remainder(instance), variant % kConstructiveVariants));
  }
  chooseMethods();
}

void Search::chooseMethods() {
  const auto add = [&](double share, auto create) {
    if (share > 0) turns_.push_back({create, share});
  };
  const bool first = settings_.worker == 0;
  const bool last = settings_.worker == std::min(1, settings_.workers - 1);
  const bool small = workspace_.instance.itemCount() <= 400;
  if (last) workspace_.incumbent.raiseBound(rescaledAreaBound(workspace_.instance));
  if (first && small) add(0.3, [this] { return std::make_unique<Listing>(workspace_, false); });
  if (first && small) add(1, [this] { return std::make_unique<Dive>(workspace_); });
  if (first && small) add(0.3, [this] { return std::make_unique<LinearBound>(workspace_); });
  add(0.5, [this] { return std::make_unique<Shrinker>(workspace_); });
}

// The method that is furthest behind its share goes next.
void Search::takeTurn(double until) {
  constexpr double kLongestTurn = 0.005;
  const auto turn = std::min_element(
      turns_.begin(), turns_.end(), [](const Turn& a, const Turn& b) { return a.spent / a.share < b.spent / b.share; });
  const double start = now();
  if (!turn->method) turn->method = turn->create();
  const bool more = turn->method->advance(std::min(until, start + kLongestTurn));
  turn->spent += now() - start;
  if (!more) turns_.erase(turn);
}

Findings Search::advance(double seconds, bool tidy) {
  const double until = now() + seconds;
  if (!begun_) begin();
  while (!tidy && !turns_.empty() && !workspace_.incumbent.settled() && now() < until) takeTurn(until);
  return report();
}

Findings Search::report() {
  const Instance& instance = workspace_.instance;
  const Incumbent& incumbent = workspace_.incumbent;
  Findings findings;
  if (incumbent.whole() && incumbent.bound() > incumbent.rank().cost) throw std::logic_error("a bound is above a plan");
  if (std::exchange(reportedVersion_, incumbent.version()) != incumbent.version()) {
    std::vector<Count> unplaced = Remainder(instance, incumbent.solution()).demands;
    for (int item = 0; item < instance.itemCount(); ++item)
      unplaced[item] += instance.problem.parts[item].demand - instance.items[item].demand;
    Plan plan = drawPlan(instance, incumbent.solution());
    if (const Fault fault = planFault(instance.problem, plan, unplaced))
      throw std::logic_error("a plan failed its check: " + *fault);
    findings.plan = std::move(plan);
    findings.rank = incumbent.rank();
  }
  if (std::exchange(reportedBound_, incumbent.bound()) != incumbent.bound())
    findings.bound = incumbent.bound() * instance.costStep;
  const bool settled = incumbent.settled() || turns_.empty();
  findings.settled = settled && !std::exchange(reportedSettled_, settled);
  findings.rasterGaveUp = std::exchange(rasterGaveUp_, false);
  findings.patterns = drawPlan(instance, std::exchange(workspace_.outbox, {}));
  return findings;
}

void Search::learnPlan(const Plan& plan, bool report) {
  const std::optional<Solution> solution = readPlan(workspace_.instance, plan);
  if (!solution) return;
  const bool upToDate = reportedVersion_ == workspace_.incumbent.version();
  workspace_.incumbent.offer(*solution);
  workspace_.pool.add(workspace_.incumbent.solution());
  if (upToDate && !report) reportedVersion_ = workspace_.incumbent.version();
}

void Search::learnPatterns(const Plan& patterns) {
  workspace_.pool.add(readPlan(workspace_.instance, patterns).value_or(Solution{}));
}

void Search::learnBound(Total bound) {
  workspace_.incumbent.raiseBound(bound / workspace_.instance.costStep);
  reportedBound_ = std::max(reportedBound_, bound / workspace_.instance.costStep);
}

}  // namespace sawplan
