#pragma once

#include "core/model/problem.hpp"

namespace sawplan {

// A place on a sheet where one more item could go. Gaps overlap, so each insertion outdates them all.
struct Gap {
  Size room{};
  // The sheet's own note of where it is.
  int where = 0;
  int last = 0;
  // An item lines up with its neighbours if it is this long on this axis.
  int axis = 0;
  Length flush = 0;
  Length neighbour = 0;  // their extent on the other axis
};

}  // namespace sawplan
