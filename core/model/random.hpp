#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace sawplan {

// SplitMix64's finaliser.
inline std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31);
}

// Unlike the standard distributions, this gives the same numbers natively and in wasm.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15ULL); }
  int below(std::size_t limit) { return static_cast<int>(((bits() >> 32) * limit) >> 32); }
  // Above 0 and below 1.
  double fraction() { return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12)) + 0.5) * 0x1p-52; }
  bool chance(double probability) { return fraction() < probability; }

  template <class Element>
  void shuffle(std::vector<Element>& elements) {
    for (std::size_t left = elements.size(); left > 1; --left) std::swap(elements[left - 1], elements[below(left)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace sawplan
