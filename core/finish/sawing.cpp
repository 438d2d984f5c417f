#include "core/finish/sawing.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "core/model/sort.hpp"

namespace sawplan {
namespace {

Box between(Box piece, int axis, Length low, Length high) {
  piece.at[axis] = low;
  piece.size[axis] = high - low;
  return piece;
}

class Saw {
 public:
  Saw(const Problem& problem, Diagram& diagram) : problem_(problem), diagram_(diagram) {}

  bool cutUp(int firstAxis) {
    const Stock& stock = problem_.stock[diagram_.stock];
    Box piece{{0, 0}, stock.size};
    for (int axis : {firstAxis, 1 - firstAxis}) {
      if (stock.trimBefore[axis] > 0) cut(piece, axis, stock.trimBefore[axis] - problem_.kerf, 0);
      if (stock.trimAfter[axis] > 0) cut(piece, axis, stock.size[axis] - stock.trimAfter[axis], 0);
      piece = between(piece, axis, stock.trimBefore[axis], stock.size[axis] - stock.trimAfter[axis]);
    }
    std::vector<Box> parts;
    for (const PlacedPart& part : diagram_.parts) parts.push_back(part.box);
    return divide(piece, parts, firstAxis, 1, false);
  }

 private:
  struct Strip {
    Box piece;
    std::span<Box> parts;
  };

  void cut(const Box& piece, int axis, Length at, int stage) {
    diagram_.cuts.push_back({axis, at, piece.at[1 - axis], piece.end(1 - axis), stage});
  }

  void leave(const Box& piece, int axis, Length low, Length high) {
    if (high > low) diagram_.leftovers.push_back(between(piece, axis, low, high));
  }

  // Makes every through cut across the axis.
  std::vector<Strip> cutStrips(const Box& piece, std::span<Box> parts, int axis, int stage) {
    sortAll(parts, [&](const Box& a, const Box& b) { return a.at[axis] < b.at[axis]; });
    std::vector<Strip> strips;
    Length rest = piece.at[axis];
    for (std::size_t first = 0, last = 0; first < parts.size(); first = last) {
      const Length low = parts[first].at[axis];
      Length high = parts[first].end(axis);
      for (last = first + 1; last < parts.size() && parts[last].at[axis] < high + problem_.kerf; ++last) {
        high = std::max(high, parts[last].end(axis));
      }
      if (low > rest) {
        cut(piece, axis, low - problem_.kerf, stage);
        leave(piece, axis, rest, low - problem_.kerf);
      }
      if (high < piece.end(axis)) cut(piece, axis, high, stage);
      rest = high + problem_.kerf;
      strips.push_back({between(piece, axis, low, high), parts.subspan(first, last - first)});
    }
    leave(piece, axis, rest, piece.end(axis));
    return strips;
  }

  bool divide(const Box& piece, std::span<Box> parts, int axis, int stage, bool stuck) {
    if (parts.size() == 1 && stage > 1) {
      cutStrips(piece, parts, axis, 0);
      return true;
    }
    const Rules& rules = problem_.rules;
    if (rules.cutting == Cutting::kGuillotine && rules.stages > 0 && stage > rules.stages) return false;
    const std::vector<Strip> strips = cutStrips(piece, parts, axis, stage);
    if (strips.size() == 1 && stuck) return false;
    return std::all_of(strips.begin(), strips.end(), [&](const Strip& strip) {
      return divide(strip.piece, strip.parts, 1 - axis, stage + 1, strips.size() == 1);
    });
  }

  const Problem& problem_;
  Diagram& diagram_;
};

Area largestLeftover(const Diagram& diagram) {
  return diagram.leftovers.empty() ? 0 : areaOf(diagram.leftovers.front().size);
}

}  // namespace

std::optional<Diagram> withCuts(const Problem& problem, const Diagram& diagram) {
  std::optional<Diagram> best;
  for (int axis : {1, 0}) {
    if (problem.rules.cutting == Cutting::kRod ? axis == 1 : !problem.rules.mayStartOn(axis)) continue;
    Diagram trial{diagram.stock, diagram.count, diagram.parts, {}, {}};
    if (!Saw(problem, trial).cutUp(axis)) continue;
    sortAll(trial.leftovers, [](const Box& a, const Box& b) { return areaOf(a.size) > areaOf(b.size); });
    if (!best ||
        std::pair(-largestLeftover(trial), trial.cuts.size()) < std::pair(-largestLeftover(*best), best->cuts.size())) {
      best = std::move(trial);
    }
  }
  return best;
}

}  // namespace sawplan
