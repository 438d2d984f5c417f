#pragma once

#include <unordered_set>
#include <vector>

#include "core/model/solution.hpp"
#include "core/solver/linear_program.hpp"

namespace sawplan {

// The linear program of column generation: cover the demands with known patterns at the least weight.
class Master {
 public:
  struct Share {
    PatternRef pattern;
    double amount = 0;
  };

  explicit Master(const Instance& instance);

  // False if it is there already.
  bool add(const PatternRef& pattern);
  // Switches off the patterns that exceed the remainder or are barred.
  void restrictTo(const Remainder& remainder, const std::vector<std::uint64_t>& barred);
  LinearProgram::Outcome solve(double seconds);

  // Of the last optimal solution.
  [[nodiscard]] double objective() const { return objective_; }
  [[nodiscard]] const std::vector<double>& prices() const { return prices_; }
  [[nodiscard]] const std::vector<Share>& shares() const { return shares_; }
  // What a pattern is worth above its bin. If that is positive, it improves the solution.
  [[nodiscard]] double profit(const Pattern& pattern) const;

  static constexpr double kLeastProfit = 1e-7;

 private:
  struct Column {
    PatternRef pattern;
    bool usable = true;
  };

  void forgetDullColumns();

  const Instance& instance_;
  LinearProgram program_;
  std::vector<int> binRows_;
  // They follow one column for each item, which supplies it at a high price and keeps the program feasible.
  std::vector<Column> columns_;
  std::unordered_set<std::uint64_t> keys_;
  bool limitsChanged_ = true;
  double objective_ = 0;
  std::vector<double> prices_;
  std::vector<double> binPrices_;
  std::vector<Share> shares_;
};

}  // namespace sawplan
