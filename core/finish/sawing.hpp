#pragma once

#include <optional>

#include "core/model/plan.hpp"

namespace sawplan {

// The diagram with its cuts in sawing order and its leftovers; nothing if no saw can cut it under the rules.
std::optional<Diagram> withCuts(const Problem& problem, const Diagram& diagram);

}  // namespace sawplan
