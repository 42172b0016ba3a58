// Tables of evidence, each row with the verdict that it must get.
#pragma once

#include <string>
#include <vector>

#include "checker/fixture.h"
#include "gtest/gtest.h"

namespace nestor::checker {

using absl::StrCat;

struct Judged {
  std::string subject, evidence, verdict, lemmas = "";
};

inline void Proofs(const std::vector<Judged>& cases) {
  for (const Judged& c : cases) {
    EXPECT_EQ(Verdict(Build(StrCat(c.subject, "proof {", c.lemmas, Steps(c.evidence), "}"))),
              c.verdict)
        << c.subject << c.evidence;
  }
}

inline void Models(const std::vector<Judged>& cases) {
  for (const Judged& c : cases) {
    EXPECT_EQ(Verdict(Build(StrCat(c.subject, "model { interpretation: 0 ", c.evidence, "}"))),
              c.verdict)
        << c.subject << c.evidence;
  }
}

}  // namespace nestor::checker
