#include "nestor/prover/render/moves.h"

#include "nestor/prover/base/sorted_set.h"

namespace nestor::render {

std::vector<std::vector<Occurrence>> UsedBy(const Moves& moves) {
  std::vector<std::vector<Occurrence>> used(moves.size());
  for (size_t i = moves.size(); i-- > 0;) {
    used[i] = moves[i].needs;
    for (const size_t premise : moves[i].inference.premises) {
      for (const Occurrence& occurrence : used[premise]) {
        const bool is_older = occurrence.component < moves[i].inference.sequent.size();
        if (is_older && !Contains(moves[premise].provided, occurrence))
          used[i].push_back(occurrence);
      }
    }
    MakeSet(used[i]);
  }
  return used;
}

}  // namespace nestor::render
