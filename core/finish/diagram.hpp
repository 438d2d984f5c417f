#pragma once

#include <optional>

#include "core/model/solution.hpp"

namespace sawplan {

// The layout closed up on the real stock, with its cuts and leftovers; nothing if it breaks the cutting rules.
std::optional<Diagram> drawLayout(const Instance& instance, const Layout& loose);

// The same for a pattern that is known to be sound, worked out once. Throws if it is not.
const Diagram& diagramOf(const Instance& instance, const Pattern& pattern);

// Ordered by stock, then the most often cut and the fullest first.
Plan drawPlan(const Instance& instance, const Solution& solution);

// The same, after the verifier has passed it. Throws if it has not.
Plan verifiedPlan(const Instance& instance, const Solution& solution);

// The way back, for layouts from another worker or an earlier plan; nothing if one of them is unsound.
std::optional<Solution> readPlan(const Instance& instance, const Plan& plan);

}  // namespace sawplan
