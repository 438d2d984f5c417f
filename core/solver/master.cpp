#include "core/solver/master.hpp"

#include <algorithm>
#include <utility>

namespace sawplan {
namespace {

using Sense = LinearProgram::Sense;

// An item that unlimited stock can supply costs a bin at most. Leaving another uncut costs far more, by its area.
double priceCeiling(const Instance& instance, const Item& item) {
  constexpr double kShortageWeight = 50;
  double ceiling =
      2 + kShortageWeight * static_cast<double>(item.partArea) / static_cast<double>(areaOf(instance.largestBin) + 1);
  for (const Bin& bin : instance.bins) {
    if (bin.quantity == kUnlimited && item.fits(bin.size)) ceiling = std::min(ceiling, bin.weight * 1.001);
  }
  return ceiling;
}

}  // namespace

Master::Master(const Instance& instance)
    : instance_(instance), prices_(instance.items.size()), binPrices_(instance.bins.size()) {
  for (const Item& item : instance.items) {
    const int row = program_.addRow(Sense::kAtLeast, static_cast<double>(item.demand));
    program_.addColumn(priceCeiling(instance, item), {{row, 1}});
  }
  for (const Bin& bin : instance.bins) {
    binRows_.push_back(bin.quantity == kUnlimited ? -1
                                                  : program_.addRow(Sense::kAtMost, static_cast<double>(bin.quantity)));
  }
}

bool Master::add(const PatternRef& pattern) {
  if (pattern->yields.empty() || !keys_.insert(pattern->key).second) return false;
  std::vector<LinearProgram::Entry> entries;
  for (const Yield& yield : pattern->yields) entries.push_back({yield.item, static_cast<double>(yield.count)});
  const int bin = pattern->layout.bin;
  if (binRows_[bin] >= 0) entries.push_back({binRows_[bin], 1});
  program_.addColumn(instance_.bins[bin].weight, entries);
  columns_.push_back({pattern});
  return true;
}

void Master::restrictTo(const Remainder& remainder, const std::vector<std::uint64_t>& barred) {
  for (int item = 0; item < instance_.itemCount(); ++item)
    program_.setRow(item, Sense::kAtLeast, static_cast<double>(remainder.demands[item]));
  for (int bin = 0; bin < instance_.binCount(); ++bin) {
    if (binRows_[bin] >= 0)
      program_.setRow(binRows_[bin], Sense::kAtMost, static_cast<double>(remainder.quantities[bin]));
  }
  int number = instance_.itemCount();
  for (Column& column : columns_) {
    column.usable = remainder.repeats(*column.pattern) > 0 &&
                    std::find(barred.begin(), barred.end(), column.pattern->key) == barred.end();
    program_.setUsable(number++, column.usable);
  }
  limitsChanged_ = true;
}

// GLPK's time for each step grows with the number of columns.
void Master::forgetDullColumns() {
  const std::size_t wanted = 50 + 2 * instance_.items.size();
  if (columns_.size() <= wanted * 3 / 2) return;
  std::vector<std::pair<double, int>> dullness;
  for (int index = 0; index < std::ssize(columns_); ++index) {
    const int number = instance_.itemCount() + index;
    if (!program_.isBasic(number))
      dullness.emplace_back(columns_[index].usable ? -program_.reducedCost(number) : -1e9, number);
  }
  std::sort(dullness.begin(), dullness.end());
  dullness.resize(std::min(dullness.size(), columns_.size() - wanted));
  std::vector<int> numbers;
  for (const auto& entry : dullness) {
    numbers.push_back(entry.second);
    keys_.erase(std::exchange(columns_[entry.second - instance_.itemCount()].pattern, nullptr)->key);
  }
  std::sort(numbers.begin(), numbers.end());
  program_.removeColumns(numbers);
  std::erase_if(columns_, [](const Column& column) { return !column.pattern; });
}

LinearProgram::Outcome Master::solve(double seconds) {
  const LinearProgram::Outcome outcome = program_.solve(seconds, limitsChanged_ && 1);
  if (outcome != LinearProgram::Outcome::kOptimal) return outcome;
  limitsChanged_ = false;
  objective_ = program_.objective();
  for (int item = 0; item < instance_.itemCount(); ++item) prices_[item] = std::max(0.0, program_.dual(item));
  for (int bin = 0; bin < instance_.binCount(); ++bin) {
    binPrices_[bin] = instance_.bins[bin].weight - (binRows_[bin] < 0 ? 0 : program_.dual(binRows_[bin]));
  }
  shares_.clear();
  int number = instance_.itemCount();
  for (const Column& column : columns_) {
    const double amount = program_.value(number++);
    if (amount > 1e-6) shares_.push_back({column.pattern, amount});
  }
  forgetDullColumns();
  return outcome;
}

double Master::profit(const Pattern& pattern) const {
  return valueOf(pattern.yields, prices_) - binPrices_[pattern.layout.bin];
}

}  // namespace sawplan
