#pragma once

#include "core/solver/method.hpp"
#include "core/solver/simplex_master.hpp"

namespace sawplan {

// The integer program over the most promising patterns of the pool, whichever method or worker found them.
class Recombination final : public Method {
 public:
  explicit Recombination(Workspace& workspace) : workspace_(workspace), master_(workspace.instance) {}

  bool advance(double until) override;

 private:
  void recombine();

  Workspace& workspace_;
  SimplexMaster master_;
};

}  // namespace sawplan
