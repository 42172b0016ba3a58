#include "benchmark/ablation.h"

#include <map>
#include <memory>

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/base/status_macros.h"
#include "nestor/prover/base/tuning.h"

namespace nestor::bench {
namespace {

constexpr size_t kSetsNamed = 3;

// What a setting does to the problems of one set that are solved without it.
struct Effect {
  double ratio;  // Of the total times. A lost problem counts with the limit.
  int lost;
  std::string set;

  std::string Text() const {
    return absl::StrFormat("%.2f on %s%s", ratio, set,
                           lost > 0 ? absl::StrCat(" (", lost, " lost)") : "");
  }
};

Effect EffectOf(const Series& turned, const SetResults& set) {
  const auto plain = absl::c_find_if(set.series, [&](const Series& series) {
    return series.label == Label{kNestor, turned.label.form, turned.label.logic};
  });
  Effect effect = {1, 0, set.name + ", " + turned.label.Posing()};
  if (plain == set.series.end() || plain->solved.empty()) return effect;
  double with = 0;
  double without = 0;
  for (const auto& [name, result] : plain->solved) {
    const auto solved = turned.solved.find(name);
    without += result.run.seconds;
    with += solved == turned.solved.end() ? set.timeout : solved->second.run.seconds;
    effect.lost += solved == turned.solved.end() ? 1 : 0;
  }
  effect.ratio = with / without;
  return effect;
}

}  // namespace

absl::StatusOr<std::vector<std::string>> Settings(const std::string& list) {
  std::vector<std::string> settings;
  for (const std::string& item : std::vector<std::string>(absl::StrSplit(list, ','))) {
    if (item != "shortcuts" && item != "amounts") {
      NESTOR_RETURN_IF_ERROR(Tuning::Parse(item).status());
      settings.push_back(item);
    }
    for (const Knob& knob : kKnobs) {
      const std::string name(knob.name);
      if (knob.kind == Knob::Kind::kShortcut && item == "shortcuts")
        settings.push_back(name + "=off");
      if (knob.kind != Knob::Kind::kAmount || item != "amounts") continue;
      for (const uint64_t value : {(knob.value + 3) / 4, knob.value * 4})
        settings.push_back(absl::StrCat(name, "=", value));
    }
  }
  return settings;
}

std::vector<Contender> Ablations(const Bench& bench, const std::string& form,
                                 const std::vector<std::string>& settings) {
  const auto tuned = [&](const std::string& setting) {
    return Nestor(bench, form, setting.empty() ? kNestor : setting,
                  {"env", absl::StrCat(kTuningVariable, "=", setting), NESTOR_BIN_DIR "/nestor",
                   "prove", "--stats"});
  };
  const auto plain = std::make_shared<std::optional<Result>>();
  std::vector<Contender> contenders = {tuned("")};
  contenders[0].run = [plain, run = contenders[0].run](const Entry& entry) {
    return *plain = run(entry);
  };
  for (const std::string& setting : settings) {
    Contender& contender = contenders.emplace_back(tuned(setting));
    const std::string counter = "\"knob." + setting.substr(0, setting.find('=')) + '"';
    contender.run = [plain, counter, run = contender.run](const Entry& entry) {
      const bool may_differ = *plain && (*plain)->verdict != Verdict::kUnknown &&
                              absl::StrContains((*plain)->run.output, counter);
      return may_differ ? run(entry) : *plain;
    };
  }
  return contenders;
}

std::string AblationTable(const std::vector<SetResults>& sets) {
  std::map<std::string, std::vector<Effect>> by_setting;
  for (const SetResults& set : sets) {
    for (const Series& series : set.series) {
      if (absl::StrContains(series.label.program, '='))
        by_setting[series.label.program].push_back(EffectOf(series, set));
    }
  }
  if (by_setting.empty()) return "";
  std::string table =
      "\n| Setting | Problems lost | Worst time ratios | Best |\n| --- | --: | --- | --- |\n";
  for (auto& [setting, effects] : by_setting) {
    absl::c_stable_sort(effects,
                        [](const Effect& a, const Effect& b) { return a.ratio > b.ratio; });
    int lost = 0;
    std::string worst;
    for (size_t i = 0; i < effects.size(); ++i) {
      lost += effects[i].lost;
      if (i < kSetsNamed) absl::StrAppend(&worst, i > 0 ? "; " : "", effects[i].Text());
    }
    absl::StrAppendFormat(&table, "| %s | %d | %s | %s |\n", setting, lost, worst,
                          effects.back().Text());
  }
  return table;
}

}  // namespace nestor::bench
