#pragma once

// The style and script of the HTML page. Neither holds any text from the user.
namespace nestor::render {

inline constexpr char kHtmlStyle[] = R"css(
body { font: 16px/1.5 "DejaVu Sans", system-ui, sans-serif; color: #1c1c1c; background: #fff; margin: 2em; }
h1 { font-size: 1.3em; font-weight: normal; overflow-wrap: anywhere; }
h2 { font-size: 1em; margin: 1.5em 0 .5em; }
.hint { color: #555; font-size: .85em; }
button { font: inherit; color: inherit; cursor: pointer; }
.tree { overflow-x: auto; padding: .5em 0; }
.node { display: inline-grid; grid-template-columns: auto auto; align-items: end; white-space: nowrap; }
.premises { display: flex; gap: 1.5em; align-items: end; justify-content: center; grid-column: 1; min-height: .8em; }
.sequent { grid-area: 2 / 1; border-top: 1px solid; text-align: center; padding: .1em .3em; }
.rule { grid-area: 2 / 2; align-self: start; transform: translateY(-50%); font-size: .75em; padding: 0 .3em; }
button.rule { border: 0; border-radius: .3em; background: #eef2f7; margin-left: .2em; }
.folded > .premises > * { display: none; }
.folded > .premises::before { content: "\22EE"; }
.disjunctive > .sequent { border-top-style: dashed; }
.proved > .sequent { background: #e3f4e6; }
.failed > .sequent { background: #fbe7e4; }
:target > .sequent { outline: 2px solid #e69f00; }
mark { background: none; color: #0b57a4; text-decoration: underline; }
svg { max-width: 100%; height: auto; }
svg text { text-anchor: middle; font-size: 14px; }
svg rect, svg .arrow { fill: none; stroke: #222; stroke-width: 1.3; }
svg .order { stroke: #777; stroke-dasharray: 5 4; }
.world .face { fill: #fff; }
.world.lit .face { fill: #ffd966; }
.formula { border: 1px solid #bbb; border-radius: .3em; background: #fff; margin: .15em; }
.formula[aria-pressed=true] { background: #ffd966; }
.why p { margin: .2em 0; }
)css";

inline constexpr char kHtmlScript[] = R"js(
for (const button of document.querySelectorAll("button.rule")) {
  button.addEventListener("click", () => {
    button.setAttribute("aria-expanded", !button.parentElement.classList.toggle("folded"));
  });
}
const formulas = document.querySelectorAll("button.formula");
for (const button of formulas) {
  button.addEventListener("click", () => {
    const chosen = button.getAttribute("aria-pressed") !== "true";
    for (const other of formulas) other.setAttribute("aria-pressed", chosen && other === button);
    document.querySelectorAll(".world").forEach((world, i) => {
      world.classList.toggle("lit", chosen && button.dataset.holds[i] === "1");
    });
  });
}
)js";

}  // namespace nestor::render
