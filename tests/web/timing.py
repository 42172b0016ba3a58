"""Times nestor.html in Chromium, for docs/benchmarks.md."""
import csv
import statistics
from urllib.parse import urlencode

from browser import back_end, start_browser
from server import SOURCE, eventually

OPENINGS = 5
# Notes when each verdict appears, in milliseconds since the page was opened.
WATCH = """
new MutationObserver(() => {
  if (!document.querySelector("#verdict .headline")) return;
  window.first ??= performance.now();
  window.shown?.(performance.now());
}).observe(document, {childList: true, subtree: true});
"""
ASK = """
const [address, done] = arguments;
const start = performance.now();
window.shown = (now) => done(now - start);
location.hash = address;
"""

with start_browser() as browser, back_end(browser) as (address, _):
    browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": WATCH})
    first = []
    for _ in range(OPENINGS):
        browser.get("about:blank")
        browser.get(f"{address}#{urlencode({'problem': 'p -> []<P>p'})}")
        first.append(eventually(lambda: browser.execute_script("return window.first")))
    with open(SOURCE / "tests/data/textbook.tsv") as rows:
        later = [browser.execute_async_script(
            ASK, urlencode({"problem": row["formula"], "logic": row["logic"]}))
            for row in csv.DictReader(rows, delimiter="\t")]
for name, times in ("First proof", first), ("Later answers", later):
    print(f"{name}: median {statistics.median(times):.0f} ms, at most {max(times):.0f} ms")
