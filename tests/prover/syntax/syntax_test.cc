#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "nestor/prover/syntax/text/words.h"
#include "prover/helpers.h"

namespace nestor::test {
namespace {

using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::StartsWith;
using Pairs = std::vector<std::pair<std::string, std::string>>;

class Reading : public ::testing::Test {
 protected:
  // The problem as the checker prints it, or else the prover's message.
  std::string Read(const std::string& bytes) {
    const std::string certificate = folder_.Path("c.pb");
    const Outcome proved =
        Nestor({"prove", "-q", "-o", certificate, "--file", folder_.Write("problem", bytes)});
    if (proved.exit_code > 1) return proved.err;
    const std::string verified = NestorCheck({certificate}).out;
    const size_t start = verified.find("IKt: ") + 5;
    return verified.substr(start, verified.size() - start - 1);
  }

  const TempDir folder_;
};

TEST_F(Reading, EverySpelling) {
  const std::vector<std::array<std::string, 3>> rows = {
      {"@ | p", "false", R"(⊥ \bot $false False)"},
      {"@ | p", "true", R"(⊤ \top $true True)"},
      {"@p", "~", R"(¬ ! not \neg \lnot)"},
      {"p @ q", "&", R"(∧ /\ && and \land \wedge)"},
      {"p @ q", "|", R"(∨ \/ || or \lor \vee v)"},
      {"p @ q", "->", R"(→ ⊃ => \to \rightarrow \supset)"},
      {"p @ q", "<->", R"(↔ ≡ <=> \leftrightarrow)"},
      {"@p", "[]", R"(□ ◻ [F] box \Box \square)"},
      {"@p", "<>", R"(◇ ◊ <F> dia \Diamond \lozenge)"},
      {"@p", "[P]", R"(■ \blacksquare)"},
      {"@p", "<P>", R"(◆ ⧫ \blacklozenge)"},
      {"p @ q", "|-", R"(⊢ |= \vdash)"},
      {"|- @ p |- ]", "(F)[", "(∘)["},
      {"|- @ p |- ]", "(P)[", "(•)["},
  };
  for (const auto& [frame, plain, others] : rows) {
    for (const absl::string_view other : absl::StrSplit(others, ' ')) {
      EXPECT_EQ(Read(absl::StrReplaceAll(frame, {{"@", absl::StrCat(other, " ")}})),
                absl::StrReplaceAll(frame, {{"@", plain}}))
          << other;
    }
  }
}

TEST_F(Reading, PastedText) {
  for (const auto& [text, meant] : Pairs{
           {R"($\Diamond\blacksquare p_{1} \to p_{1}$)", "<>[P]p_1 -> p_1"},
           {R"(\[ \Box{p}\,{\to}\;\left( \neg{}q_2 \lor \mathit{rain} \right) . \])",
            "[]p -> ~q_2 | rain"},
           {R"(\varphi_{12} \wedge \psi')", "φ_12 & ψ'"},
           {"[ ]p\u00A0->\u202F< >p", "[]p -> <>p"},
           {"p # one\n  -> # two\n q\n", "p -> q"},
           {"v v v", "v | v"},
           {"boxer & notes | dia2 & дождь", "boxer & notes | dia2 & дождь"},
           {"[p -> q] -> (F) -> P", "(p -> q) -> F -> P"},
           {"a -> b -> c <-> ~a & b | c", "a -> b -> c <-> ~a & b | c"},
           {R"("a \"b\"" & "box")", R"("a \"b\"" & "box")"},
           {"[]p |- q, (F)[ r |- (P)[ |- s ] ]", "[]p |- q, (F)[ r |- (P)[ |- s ] ]"},
       }) {
    EXPECT_EQ(Read(text), meant) << text;
  }
}

TEST_F(Reading, EncodingsAndLineEnds) {
  const std::u16string wide = u"# é\r\n□p →\r\nq\r\n";
  std::string little;
  std::string big;
  for (const char16_t c : wide) {
    little += {static_cast<char>(c), static_cast<char>(c >> 8)};
    big += {static_cast<char>(c >> 8), static_cast<char>(c)};
  }
  for (const std::string& bytes :
       std::vector<std::string>{"\xEF\xBB\xBF□p → q", "# a\r□p →\rq", "# caf\xE9\n[]p -> q",
                                "\xFF\xFE" + little, "\xFE\xFF" + big, little, big}) {
    EXPECT_EQ(Read(bytes), "[]p -> q");
  }
  EXPECT_THAT(Read("p &\ncaf\xE9"), HasSubstr("line 2, column 4: this is not UTF-8"));
  EXPECT_THAT(Read("\xFF\xFE" + little + "x"), HasSubstr("is not UTF-16LE"));
}

TEST(Words, OnlyAWholeWordOfTheListMatches) {
  EXPECT_TRUE(IsOneOf("ab", "a abc bab ab"));
  for (const char* text : {"", " ", "b", "ab", "a abc", "abcd"})
    EXPECT_FALSE(IsOneOf(text, "a abc bab")) << text;
  EXPECT_EQ(PrefixAmong("abc", "bab abcd ab a"), 2);
  EXPECT_EQ(PrefixAmong("a b", "ab b"), 0);
}

TEST(Excerpt, CountsColumnsAcrossPlainAndOtherText) {
  EXPECT_EQ(Excerpt("abc", 3), "abc");
  EXPECT_EQ(Excerpt("abcd", 3), "abc...");
  EXPECT_EQ(Excerpt("a□b\tc\x7F", SIZE_MAX), "a□b c?");
  EXPECT_EQ(Excerpt("a□b□", 3), "a□b...");
}

TEST(DecodeText, JoinsSurrogatesAndRefusesWhatIsNoCharacter) {
  using namespace std::string_literals;
  const auto decoded = [](const std::string& bytes) {
    const absl::StatusOr<std::string> text = DecodeText(bytes, "f");
    return text.ok() ? *text : std::string(text.status().message());
  };
  for (const std::string& bytes : {"\xFF\xFE\x35\xD8\x5D\xDC"s, "\xFE\xFF\xD8\x35\xDC\x5D"s,
                                   "\xFF\xFE\0\0\x5D\xD4\1\0"s, "\0\0\xFE\xFF\0\1\xD4\x5D"s}) {
    EXPECT_EQ(decoded(bytes), "𝑝");
  }
  EXPECT_THAT(decoded("\xFF\xFE\x35\xD8"), HasSubstr("f: byte 2 is not UTF-16LE"));
  EXPECT_THAT(decoded("\xFE\xFF\xD8\x35\0p"s), HasSubstr("byte 2 is not UTF-16BE"));
  EXPECT_THAT(decoded("\xFE\xFF\xDC\x5D\xDC\x5D"), HasSubstr("byte 2 is not UTF-16BE"));
  EXPECT_THAT(decoded("\xFF\xFE\0\0\x35\xD8\0\0"s), HasSubstr("byte 4 is not UTF-32LE"));
  EXPECT_THAT(decoded("\0\0\xFE\xFF\0\x11\0\0"s), HasSubstr("byte 4 is not UTF-32BE"));
}

TEST_F(Reading, AnyLineEndClosesAComment) {
  for (const char* end : {"\n", "\r\n", "\r"}) {
    const std::string native = absl::StrCat("p # c", end, "-> p");
    EXPECT_EQ(CheckedVerdict(native), "valid");
    EXPECT_EQ(Nestor({"prove", "-q", native}).out, "valid\n");
    EXPECT_EQ(Nestor({"prove", "-q",
                      absl::StrCat("fof(a, axiom, p). % c", end, "fof(c, conjecture, p).")})
                  .out,
              "valid\n");
  }
}

TEST_F(Reading, AnErrorShowsItsPlace) {
  EXPECT_THAT(Read("p ->\n  □q & & r"),
              EndsWith("line 2, column 8: expected a formula, but found '&'\n"
                       "    □q & & r\n"
                       "         ^\n"));
}

TEST_F(Reading, LikelySlipsGetAHint) {
  for (const auto& [text, message] : Pairs{
           {"G p -> p", "write [] for G, <> for F"},
           {"H(p) -> p", "Prior"},
           {"∀x, p", "drop the quantifier"},
           {"forall p, p -> p", "drop the quantifier"},
           {"p(x)", "first-order"},
           {"a <-> b <-> c", "column 9: a chain of <-> is ambiguous"},
           {"p -> (q & (r | s)", "column 6: this bracket is never closed"},
           {"|- (F)[ p |- q", "column 7: this bracket is never closed"},
           {"(p]", "expected ')'"},
           {"p)", "this bracket closes nothing"},
           {"p, q", "commas separate the formulas of a sequent"},
           {"p |- q |- r", "a second turnstile"},
           {"p, |- q", "expected a formula"},
           {"(F)[ |- p ]", "to the right of a turnstile"},
           {"|- (F)[ p ]", "a nesting holds a sequent"},
           {"-p", "write ~ for negation"},
           {"\\foo p", "unknown command \\foo"},
           {"# nothing\n", "the problem is empty"},
       }) {
    EXPECT_THAT(Read(text), HasSubstr(message)) << text;
  }
  EXPECT_THAT(Nestor({"prove", "p", "&", "q"}).err, HasSubstr("single quotes: 'p & q'"));
  EXPECT_THAT(Nestor({"prove", "p", "->", "q"}).err, HasSubstr("single quotes"));
}

TEST_F(Reading, Tptp) {
  for (const auto& [text, meant] : Pairs{
           {"fof(c, conjecture, ((a <= b) & (a <~> b) & (a ~| b) & (a ~& b))).",
            "(b -> a) & ~(a <-> b) & ~(a | b) & ~(a & b)"},
           {"/* x */ fof(1, hypothesis, ~ ~ 'p' => $false, file('a.p', [x, y(z)]), []). % "
            "y\nfof('c d', conjecture, 'A b\\'' | $true).",
            "~~~p |- \"A b'\" | true"},
           {"fof(a, conjecture, p). fof(b, conjecture, q).", "p & q"},
           {"cnf(a, negated_conjecture, (p | ~ q)).", "p | ~q |-"},
           {"tff(t, type, p: $o). tff(c, conjecture, p <=> p).", "p <-> p"},
           {"fof(c, conjecture, [a, b] --> [c, d]).", "a & b -> c | d"},
           {"qmf(c, conjecture, (#box : p) => #dia : ~ p).", "[]p -> <>~p"},
       }) {
    EXPECT_EQ(Read(text), meant) << text;
  }
  for (const auto& [text, message] : Pairs{
           {"fof(c, conjecture, ! [X] : p(X)).",
            "first-order input is not supported, and this is a quantifier"},
           {"fof(c, conjecture, p(a, X)).", "a variable"},
           {"fof(c, conjecture, a = b).", "an equation"},
           {"cnf(c, axiom, X).", "a variable"},
           {"tff(t, type, f: $o > $o).", "first-order"},
           {"qmf(c, conjecture, #box(X) : p).", "this index is not a constant"},
           {"fof(c, conjecture, a & b | c).", "add parentheses"},
           {"fof(c, conjecture, a => b => c).", "add parentheses"},
           {"fof(c, guess, p).", "expected a role"},
           {"fof(c, conjecture, p)", "expected '.'"},
       }) {
    EXPECT_THAT(Read(text), HasSubstr(message)) << text;
  }
}

TEST_F(Reading, TptpIncludes) {
  folder_.Write("a.ax", "fof(one, axiom, p). fof(two, axiom, q).");
  folder_.Write("loop.ax", "include('loop.ax').");
  EXPECT_EQ(Read("include('a.ax'). fof(c, conjecture, r)."), "p, q |- r");
  EXPECT_EQ(Read("include('a.ax', [two]). fof(c, conjecture, r)."), "q |- r");
  EXPECT_THAT(Read("include('a.ax', [three])."), HasSubstr("no formula of this name"));
  EXPECT_THAT(Read("include('none.ax')."), HasSubstr("cannot find the included file"));
  EXPECT_THAT(Read("include('loop.ax')."), HasSubstr("cycle"));
}

TEST_F(Reading, SzsOutput) {
  const auto szs = [&](const std::string& text) {
    return Nestor({"prove", "--format", "szs", "-f", folder_.Write("X1.p", text)}).out;
  };
  EXPECT_THAT(szs("fof(c, conjecture, p => p)."),
              AllOf(StartsWith("% SZS status Theorem for X1\n% SZS output start Proof for X1\n"),
                    EndsWith("% SZS output end Proof for X1\n")));
  EXPECT_THAT(szs("fof(c, conjecture, p)."),
              StartsWith("% SZS status CounterSatisfiable for X1\n% SZS output start FiniteModel"));
  EXPECT_THAT(szs("fof(c, axiom, $false)."), StartsWith("% SZS status Unsatisfiable"));
  EXPECT_THAT(szs("fof(c, axiom, p)."), StartsWith("% SZS status Satisfiable"));
  EXPECT_EQ(szs("fof(c, axiom, p(X))."), "% SZS status Inappropriate for X1\n");
  EXPECT_EQ(szs("fof(c, axiom, "), "% SZS status SyntaxError for X1\n");
  EXPECT_EQ(Nestor({"prove", "--format=szs", "-t", "0.02", OutOfReach()}).out,
            "% SZS status Timeout for input\n");
}

std::string Repeated(int count, const std::string& pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) text += absl::StrReplaceAll(pattern, {{"@", std::to_string(i)}});
  return text;
}

// Sanitizers reserve terabytes of address space.
#ifdef NESTOR_SANITIZED
constexpr char kUnderLimits[] = "ulimit -s 8192 -t 100; exec \"$@\"";
#else
constexpr char kUnderLimits[] = "ulimit -s 8192 -t 100 -v 4194304; exec \"$@\"";
#endif

TEST_F(Reading, BothProgramsHandleLargeAndDeepProblems) {
  const std::string iffs = Repeated(60, "(p@ <-> ") + "q" + Repeated(60, ")");
  for (const auto& [text, verdict] : Pairs{
           {Repeated(100'000, "(") + "p -> p" + Repeated(100'000, ")"), "valid"},
           {Repeated(100'000, "p@ & ") + "q -> p0", "valid"},
           {Repeated(100'000, "p@ & ") + "q -> r", "invalid"},
           {Repeated(100'000, "(p@ -> p@) & ") + "true", "valid"},
           {Repeated(10'000, "p@ -> ") + "p0", "valid"},
           {Repeated(10'000, "p@ -> ") + "q", "invalid"},
           {Repeated(100'000, "~") + "p", "invalid"},
           {Repeated(1'000, "[]") + "(p -> p)", "valid"},
           {Repeated(1'000, "[]") + "p", "invalid"},
           {Repeated(1'000, "[]") + "(p | ~p)", "invalid"},
           {"|- " + Repeated(20'000, "(F)[ |- ") + "p -> p" + Repeated(20'000, " ]"), "valid"},
           {absl::StrCat(iffs, " -> ", iffs), "valid"},
           {iffs, "invalid"},
       }) {
    SCOPED_TRACE(text.substr(0, 30) + " ... " + verdict);
    const std::string path = folder_.Write("problem", text);
    const std::string certificate = folder_.Path("c.pb");
    const Outcome proved =
        RunProgram({"/bin/bash", "-c", kUnderLimits, "-", NESTOR_BIN_DIR "/nestor", "prove", "-o",
                    certificate, "-f", path});
    EXPECT_THAT(proved.out, StartsWith(verdict + "\n")) << proved.err;
    EXPECT_LT(proved.out.size(), 20'000);
    const Outcome checked =
        RunProgram({"/bin/bash", "-c", kUnderLimits, "-", NESTOR_BIN_DIR "/nestor-check",
                    certificate, "--claim-file", path});
    EXPECT_THAT(checked.out, StartsWith("verified: " + verdict)) << checked.err;
  }
}

TEST_F(Reading, PastTheLimitsComesARefusal) {
  EXPECT_THAT(Read(std::string(1'000'002, '(') + "p"), HasSubstr("the limit is 1000000 levels"));
  EXPECT_THAT(Read("fof(c, axiom, " + std::string(1'000'002, '~') + "p)."),
              HasSubstr("the limit is 1000000 levels"));
  EXPECT_THAT(Nestor({"prove", "--file", "/dev/zero"}).err, HasSubstr("the limit is 100 MB"));
}

}  // namespace
}  // namespace nestor::test
