#include "nestor/prover/render/moves.h"

#include "nestor/prover/base/sorted_set.h"

namespace nestor::render {

std::vector<std::vector<Occurrence>> UsedBy(const Moves& moves, Budget room) {
  std::vector<std::vector<Occurrence>> used(moves.size());
  for (size_t i = moves.size(); i-- > 0;) {
    used[i] = moves[i].needs;
    const Step& step = *moves[i].inference.step;
    for (const size_t premise : moves[i].inference.premises) {
      for (const Occurrence& occurrence : used[premise]) {
        const bool is_older = !OpensComponent(step.rule) || occurrence.component != step.target;
        if (is_older && !Contains(moves[premise].provided, occurrence))
          used[i].push_back(occurrence);
      }
    }
    MakeSet(used[i]);
    room.Spend(used[i].size());
  }
  return used;
}

}  // namespace nestor::render
