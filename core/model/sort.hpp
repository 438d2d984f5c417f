#pragma once

#include <algorithm>
#include <functional>
#include <iterator>

namespace sawplan {

// Heapsort: each use of std::sort would add several kilobytes to the wasm. Equal elements keep no order.
template <class Range, class Less = std::less<>>
void sortAll(Range&& range, Less less = {}) {
  std::make_heap(std::begin(range), std::end(range), less);
  std::sort_heap(std::begin(range), std::end(range), less);
}

}  // namespace sawplan
