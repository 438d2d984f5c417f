#include "core/patterns/free_sheet.hpp"

#include <algorithm>
#include <cstddef>

#include "core/model/sort.hpp"

namespace sawplan {
namespace {

bool overlapOn(const Box& a, const Box& b, int axis) {
  return a.at[axis] < b.end(axis) && b.at[axis] < a.end(axis);
}

bool contains(const Box& outer, const Box& inner) {
  return outer.at[0] <= inner.at[0] && outer.at[1] <= inner.at[1] && outer.end(0) >= inner.end(0) &&
         outer.end(1) >= inner.end(1);
}

}  // namespace

void EmptySpace::reset(Size sheet, Size least) {
  least_ = least;
  boxes_.assign(1, {{0, 0}, sheet});
}

void EmptySpace::occupy(const Box& taken) {
  const std::size_t before = boxes_.size();
  std::size_t kept = 0;
  for (std::size_t index = 0; index < before; ++index) {
    const Box box = boxes_[index];
    if (!overlapOn(box, taken, 0) || !overlapOn(box, taken, 1)) {
      boxes_[kept++] = box;
      continue;
    }
    for (int axis : {0, 1}) {
      Box side = box;
      side.size[axis] = taken.at[axis] - box.at[axis];
      if (side.size[axis] >= least_[axis]) boxes_.push_back(side);
      side.at[axis] = taken.end(axis);
      side.size[axis] = box.end(axis) - taken.end(axis);
      if (side.size[axis] >= least_[axis]) boxes_.push_back(side);
    }
  }
  for (std::size_t index = before; index < boxes_.size(); ++index) {
    const Box box = boxes_[index];
    const auto covers = [&](const Box& other) { return contains(other, box); };
    const auto start = boxes_.begin();
    if (std::none_of(start, start + static_cast<std::ptrdiff_t>(kept), covers) &&
        std::none_of(start + static_cast<std::ptrdiff_t>(index) + 1, boxes_.end(), covers)) {
      boxes_[kept++] = box;
    }
  }
  boxes_.resize(kept);
}

void FreeSheet::reset(int bin) {
  bin_ = bin;
  usedArea_ = 0;
  pieces_.clear();
  refresh();
}

void FreeSheet::add(int item, const Box& box) {
  pieces_.push_back({item, box});
  usedArea_ += areaOf(box.size);
  space_.occupy(box);
}

void FreeSheet::load(const Layout& layout) {
  reset(layout.bin);
  for (const Placement& placement : layout.placements) {
    add(placement.item, {placement.at, instance_->items[placement.item].lying(placement.turned)});
  }
  listGaps();
}

Layout FreeSheet::layout() const {
  Layout layout{bin_, {}};
  for (const auto& [item, box] : pieces_)
    layout.placements.push_back({item, box.size != instance_->items[item].size, box.at});
  return layout;
}

void FreeSheet::insert(const Gap& gap, int item, bool turn) {
  add(item, {space_.boxes()[gap.where].at, instance_->items[item].lying(turn)});
  listGaps();
}

void FreeSheet::mirror(int axis) {
  for (PlacedPart& piece : pieces_) piece.box.at[axis] = instance_->bins[bin_].size[axis] - piece.box.end(axis);
}

void FreeSheet::push(int axis) {
  sortAll(pieces_, [&](const PlacedPart& a, const PlacedPart& b) { return a.box.at[axis] < b.box.at[axis]; });
  for (auto piece = pieces_.begin(); piece != pieces_.end(); ++piece) {
    Length stop = 0;
    for (auto other = pieces_.begin(); other != piece; ++other) {
      if (overlapOn(other->box, piece->box, 1 - axis)) stop = std::max(stop, other->box.end(axis));
    }
    piece->box.at[axis] = stop;
  }
}

void FreeSheet::closeUp() {
  for (int axis : {0, 1, 0, 1}) push(axis);
  refresh();
}

void FreeSheet::removeSome(Random& random, std::vector<int>& removed) {
  if (pieces_.empty()) return;
  std::swap(pieces_[random.below(pieces_.size())], pieces_.back());
  removed.push_back(pieces_.back().part);
  usedArea_ -= areaOf(pieces_.back().box.size);
  pieces_.pop_back();
  // Items go into the near corner of a gap; mirroring lets every corner take its turn.
  const int axis = random.below(2);
  if (random.chance(0.5)) mirror(axis);
  if (random.chance(0.5)) push(axis);
}

void FreeSheet::refresh() {
  space_.reset(instance_->bins[bin_].size, instance_->smallestItem);
  for (const PlacedPart& piece : pieces_) space_.occupy(piece.box);
  listGaps();
}

void FreeSheet::listGaps() {
  gaps_.clear();
  for (const Box& box : space_.boxes()) gaps_.push_back({box.size, static_cast<int>(gaps_.size())});
}

}  // namespace sawplan
