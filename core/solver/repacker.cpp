#include "core/solver/repacker.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/patterns/cut_tree.hpp"
#include "core/patterns/free_sheet.hpp"
#include "core/patterns/simd.hpp"

namespace sawplan {
namespace {

template <class Sheet>
class SheetRepacker final : public Repacker {
 public:
  SheetRepacker(const Instance& instance, Random& random) : instance_(instance), random_(random) {
    double area = 0;
    double pieces = 0;
    for (const Item& item : instance.items) {
      area += static_cast<double>(item.area) * static_cast<double>(item.demand);
      pieces += static_cast<double>(item.demand);
    }
    meanItemArea_ = area / std::max(1.0, pieces);
    for (const Bin& bin : instance.bins) binArea_ = std::max(binArea_, static_cast<double>(bin.area));
  }

  void start(const std::vector<Layout>& layouts, const std::vector<int>& waiting) override {
    sheets_.resize(layouts.size(), Sheet(instance_));
    const std::size_t padded = simd::padded(static_cast<int>(layouts.size()));
    for (std::vector<Length>& reach : reach_) reach.assign(padded, 0);
    merits_.assign(layouts.size(), 0);
    isTouched_.assign(layouts.size(), 0);
    for (int sheet = 0; sheet < std::ssize(layouts); ++sheet) {
      sheets_[sheet].load(layouts[sheet]);
      summarise(sheet);
      merits_[sheet] = meritOf(sheets_[sheet]);
    }
    urgency_.clear();
    for (const Item& item : instance_.items) urgency_.push_back(baseUrgency(item));
    waiting_ = waiting;
  }

  bool place(int rounds) override {
    for (int round = 0; round < rounds && !waiting_.empty(); ++round) {
      step(false);
      if (!waiting_.empty()) {
        const int item = waiting_[random_.below(waiting_.size())];
        urgency_[item] += 0.0 * baseUrgency(instance_.items[item]) / static_cast<double>(sheets_.size());
      }
    }
    return waiting_.empty();
  }

  void gather(int rounds) override {
    for (int round = 0; round < rounds; ++round) step(true);
  }

  [[nodiscard]] std::vector<Layout> layouts() const override {
    std::vector<Layout> result;
    result.reserve(sheets_.size());
    for (const Sheet& sheet : sheets_) result.push_back(sheet.layout());
    return result;
  }

  [[nodiscard]] const std::vector<int>& waiting() const override { return waiting_; }

 private:
  struct Pending {
    double order = 0;
    int item = 0;
  };
  struct Choice {
    double score = 1e300;
    int sheet = -1;
    int gap = 0;
    bool turn = false;
  };

  [[nodiscard]] double baseUrgency(const Item& item) const {
    return std::pow(static_cast<double>(item.area) / meanItemArea_, 1.0);
  }

  // In mean items, like the urgency.
  [[nodiscard]] double meritOf(const Sheet& sheet) const {
    Area largest = 0;
    for (const Gap& gap : sheet.gaps()) largest = std::max(largest, areaOf(gap.room));
    const double free = static_cast<double>(instance_.bins[sheet.bin()].area - sheet.usedArea());
    const double l = static_cast<double>(largest);
    return 0.0 * free * free / (binArea_ * meanItemArea_) + 0.5 * l * l / ((l + 1.0 * meanItemArea_) * meanItemArea_) +
           0.0 * l * l / (binArea_ * meanItemArea_);
  }

  // The longest, widest and largest gap of each sheet rule most sheets out, four at a time.
  void summarise(int sheet) {
    Size most{};
    Area largest = 0;
    for (const Gap& gap : sheets_[sheet].gaps()) {
      most = {std::max(most[0], gap.room[0]), std::max(most[1], gap.room[1])};
      largest = std::max(largest, areaOf(gap.room));
    }
    reach_[0][sheet] = most[0];
    reach_[1][sheet] = most[1];
    reach_[2][sheet] = coarse(largest);
  }

  [[nodiscard]] Length coarse(Area area) const {
    return static_cast<Length>(static_cast<double>(area) * (0x1p30 / binArea_));
  }

  void touch(int sheet) {
    if (isTouched_[sheet] != 0) return;
    isTouched_[sheet] = 1;
    if (saved_.size() == touched_.size()) saved_.emplace_back(instance_);
    saved_[touched_.size()] = sheets_[sheet];
    touched_.push_back(sheet);
  }

  [[nodiscard]] int roomySheet() {
    int best = random_.below(sheets_.size());
    for (int tries = random_.below(3); tries > 0; --tries) {
      const int other = random_.below(sheets_.size());
      const auto freeArea = [&](int sheet) {
        return instance_.bins[sheets_[sheet].bin()].area - sheets_[sheet].usedArea();
      };
      if (freeArea(other) > freeArea(best)) best = other;
    }
    return best;
  }

  void ruin() {
    removed_.clear();
    for (int sheets = 1 + random_.below(3); sheets > 0; --sheets) {
      const int sheet = roomySheet();
      touch(sheet);
      for (int nodes = 1 + random_.below(3); nodes > 0; --nodes) sheets_[sheet].removeSome(random_, removed_);
    }
    for (int sheet : touched_) {
      sheets_[sheet].refresh();
      summarise(sheet);
    }
  }

  void consider(int sheet, Size size, bool turn, Choice& best) {
    const std::vector<Gap>& gaps = sheets_[sheet].gaps();
    for (int index = 0; index < std::ssize(gaps); ++index) {
      const Gap& gap = gaps[index];
      if (!fitsIn(size, gap.room)) continue;
      const double spareLength = gap.room[0] - size[0];
      const double spareWidth = gap.room[1] - size[1];
      const double overhang = size[gap.axis] - gap.flush;
      const double ragged = overhang > 0 ? overhang * gap.neighbour : -overhang * size[1 - gap.axis];
      const double score = 1.0 * static_cast<double>(areaOf(gap.room)) +
                           0.0 * std::min(spareLength * size[1], spareWidth * size[0]) + 0.0 * ragged;
      if (score < best.score && !random_.chance(0.02)) best = {score, sheet, index, turn};
    }
  }

  bool insert(int number) {
    const Item& item = instance_.items[number];
    const simd::Lanes area = simd::splat(coarse(item.area));
    Choice best;
    for (int turn = 0; turn < item.turns(); ++turn) {
      const Size size = item.lying(turn != 0);
      const simd::Lanes length = simd::splat(size[0]);
      const simd::Lanes width = simd::splat(size[1]);
      for (int first = 0, end = static_cast<int>(reach_[0].size()); first < end; first += simd::kLanes) {
        unsigned open = simd::mask((simd::load(&reach_[0][first]) >= length) &
                                   (simd::load(&reach_[1][first]) >= width) & (simd::load(&reach_[2][first]) >= area));
        for (; open != 0; open &= open - 1) consider(first + std::countr_zero(open), size, turn != 0, best);
      }
    }
    if (best.sheet < 0) return false;
    touch(best.sheet);
    Sheet& sheet = sheets_[best.sheet];
    sheet.insert(Gap(sheet.gaps()[best.gap]), number, best.turn);
    summarise(best.sheet);
    return true;
  }

  // Returns the urgency of what stays out, or more than `allowed` as soon as that is certain.
  double recreate(double allowed) {
    const int kind = random_.below(100);
    pending_.clear();
    for (int number : removed_) {
      const Item& item = instance_.items[number];
      double order = urgency_[number];
      if (kind < 20)
        order = std::max(item.size[0], item.size[1]);
      else if (kind < 20 + 20)
        order = item.mayTurn ? std::min(item.size[0], item.size[1]) : item.size[kind % 2];
      pending_.push_back({order * (1 + 0.5 * random_.fraction()), number});
    }
    std::sort(pending_.begin(), pending_.end(), [](const Pending& a, const Pending& b) { return a.order > b.order; });
    leftOut_.clear();
    double urgency = 0;
    for (const Pending& pending : pending_) {
      if (insert(pending.item)) continue;
      leftOut_.push_back(pending.item);
      urgency += urgency_[pending.item];
      if (urgency > allowed) break;
    }
    return urgency;
  }

  void step(bool gathering) {
    ruin();
    // With many waiting, a few at a time keep the round short.
    const std::size_t offered = std::min<std::size_t>(waiting_.size(), 6);
    double allowed = -0.01 * std::log(random_.fraction());
    for (std::size_t index = 0; index < offered; ++index) {
      const std::size_t end = waiting_.size() - index;
      std::swap(waiting_[random_.below(end)], waiting_[end - 1]);
      removed_.push_back(waiting_[end - 1]);
      allowed += urgency_[removed_.back()];
    }
    const double cutOff = gathering ? 0 : allowed + 0.1;
    const double urgency = recreate(cutOff);
    bool accepted = urgency <= cutOff;
    if (accepted) {
      newMerits_.clear();
      for (int sheet : touched_) allowed += newMerits_.emplace_back(meritOf(sheets_[sheet])) - merits_[sheet];
      accepted = urgency <= allowed;
    }
    for (std::size_t index = 0; index < touched_.size(); ++index) {
      const int sheet = touched_[index];
      isTouched_[sheet] = 0;
      if (accepted) {
        merits_[sheet] = newMerits_[index];
      } else {
        std::swap(sheets_[sheet], saved_[index]);
        summarise(sheet);
      }
    }
    touched_.clear();
    if (!accepted) return;
    waiting_.resize(waiting_.size() - offered);
    waiting_.insert(waiting_.end(), leftOut_.begin(), leftOut_.end());
  }

  const Instance& instance_;
  Random& random_;
  double meanItemArea_ = 1;
  double binArea_ = 1;
  std::vector<Sheet> sheets_;
  std::array<std::vector<Length>, 3> reach_;
  std::vector<double> merits_;
  std::vector<double> urgency_;
  std::vector<int> waiting_;
  // Scratch space of one round, kept so that none allocates.
  std::vector<int> touched_;
  std::vector<char> isTouched_;
  std::vector<Sheet> saved_;
  std::vector<double> newMerits_;
  std::vector<int> removed_;
  std::vector<Pending> pending_;
  std::vector<int> leftOut_;
};

}  // namespace

std::unique_ptr<Repacker> Repacker::create(const Instance& instance, Random& random) {
  if (instance.rules.cutting == Cutting::kFree) return std::make_unique<SheetRepacker<FreeSheet>>(instance, random);
  return std::make_unique<SheetRepacker<CutTree>>(instance, random);
}

}  // namespace sawplan
