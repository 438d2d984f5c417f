#pragma once

#include <vector>

#include "core/solver/column_source.hpp"
#include "core/solver/master.hpp"
#include "core/solver/method.hpp"

namespace sawplan {

// Column generation with diving: solve the linear program, commit to a pattern that it uses, and solve the rest.
// Where the rest can no longer beat the incumbent, it goes back and bars that pattern, a limited number of times
// on each path (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa).
class Dive final : public Method {
 public:
  explicit Dive(Workspace& workspace);

  bool advance(double until) override;

 private:
  struct Step {
    Solution taken;
    std::size_t barredBefore = 0;
  };

  void enter();
  [[nodiscard]] bool hopeless() const;
  [[nodiscard]] Solution path() const;
  [[nodiscard]] Solution choose();
  void descend();
  void backtrack();
  void finish();

  Workspace& workspace_;
  Master master_;
  ColumnSource source_;
  Remainder remainder_;
  std::vector<Step> steps_;
  std::vector<std::uint64_t> barred_;
  double takenWeight_ = 0;
  int dives_ = 0;
  int rounds_ = 0;
  int backtracks_ = 0;
  double lastObjective_ = 0;
  int stalls_ = 0;
};

}  // namespace sawplan
