// Asks the package and the native program the same, and fails unless the answers are equal, with
// their certificates and pictures. Each argument is a list, or a file with one problem.
//   NESTOR_BUILD=build node tests/web/compare.mjs tests/data/small.tsv
import {spawnSync} from "node:child_process";
import {readFileSync} from "node:fs";
import {isDeepStrictEqual} from "node:util";
import {load, native} from "./installed.mjs";

// By default, only a hang reaches it, and `unknown` is a failure.
const timeout = Number(process.env.NESTOR_TIMEOUT ?? 600);
const HARD_SECONDS = 0.1;

function problemsIn(path) {
  const text = readFileSync(path, "utf8");
  if (!path.endsWith(".tsv")) return [{name: path, problem: text}];
  const [columns, ...rows] = text.trimEnd().split("\n").map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, i) => [columns[i], cell])))
      .filter(({expected}) => expected === "valid" || expected === "invalid")
      .map(({name, logic, formula, options}) =>
        ({name: `${path}: ${name}`, problem: formula, logic, classical: options === "--classical"}));
}

function split({search_seconds: search, check_seconds: check, ...rest}) {
  return {seconds: search + check, answer: rest};
}

async function main(paths) {
  const {prove} = await load();
  const counts = {equal: 0, different: 0, unknown: 0, hard: 0, nativeSeconds: 0, webSeconds: 0};
  for (const {name, ...fields} of paths.flatMap(problemsIn)) {
    const {stdout} = spawnSync(native, ["serve-one", "prove", `--timeout=${timeout}`],
        {input: JSON.stringify(fields), encoding: "utf8", maxBuffer: Infinity});
    const ours = split(JSON.parse(stdout.trimEnd().split("\n").pop()));
    const web = split(await prove(fields.problem, {...fields, timeout}).catch(({message}) => ({message})));
    const isUnknown = [ours, web].some(({answer}) => answer.verdict === "unknown");
    const isEqual = web.answer.verdict && isDeepStrictEqual(ours.answer, web.answer);
    const outcome = isUnknown ? "unknown" : isEqual ? "equal" : "different";
    ++counts[outcome];
    if (outcome !== "equal") console.log(outcome, name, web.answer.message ?? "");
    if (isUnknown || ours.seconds < HARD_SECONDS) continue;
    ++counts.hard;
    counts.nativeSeconds += ours.seconds;
    counts.webSeconds += web.seconds;
  }
  console.log(counts);
  process.exitCode = counts.equal > 0 && counts.different + counts.unknown === 0 ? 0 : 1;
}

main(process.argv.slice(2));
