#pragma once

#include <memory>
#include <vector>

#include "core/patterns/sheet_filler.hpp"
#include "core/patterns/stage_table.hpp"
#include "core/patterns/strip_pricer.hpp"
#include "core/solver/master.hpp"
#include "core/solver/method.hpp"

namespace sawplan {

// Finds sound patterns that improve a master: in the pool, by the tables, and by changing the master's own.
class ColumnSource {
 public:
  explicit ColumnSource(Workspace& workspace);

  // Returns how many it added. None exceeds the remainder or is barred.
  int feed(Master& master, const Remainder& remainder, const std::vector<std::uint64_t>& barred);

 private:
  std::vector<int> binsToPrice(const Remainder& remainder);

  Workspace& workspace_;
  int rounds_ = 0;
  StripPricer strips_;
  StageTable table_;
  std::unique_ptr<SheetFiller> filler_;
};

}  // namespace sawplan
