"""Fifty clients at once. It also prints latencies, and asserts none."""
import statistics
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from server import Server, endless_problem, eventually

CLIENTS = 50
REQUESTS_EACH = 6
ENDLESS_SEARCHES = 2
TEXTBOOK = {"(<>p -> []q) -> [](p -> q)": "valid", "~[]~p -> <>p": "invalid"}


def timed(server, problem):
    start = time.perf_counter()
    status, answer = server.post("prove", {"problem": problem})
    return status, answer, 1000 * (time.perf_counter() - start)


def report(title, times):
    high = statistics.quantiles(times, n=20)[-1]
    print(f"{title}: median {statistics.median(times):.0f} ms, "
          f"95% within {high:.0f} ms")


class Load(unittest.TestCase):
    def test_endless_searches_and_a_crowd_cost_no_one_a_verdict(self):
        refusals = []

        def decide(problem):
            """Asks again while the server is busy, as the page does."""
            while (result := timed(server, problem))[0] == 503:
                refusals.append(result[1]["error"])
                time.sleep(0.5)
            status, answer, milliseconds = result
            self.assertEqual((status, answer.get("verdict")),
                             (200, TEXTBOOK[problem]))
            return milliseconds

        with Server() as server:
            for problem in TEXTBOOK:
                report(problem, [decide(problem) for _ in range(20)])
            endless = [server.send("/api/prove", {"problem": endless_problem()})
                       for _ in range(ENDLESS_SEARCHES)]
            eventually(lambda: len(server.searches()) == ENDLESS_SEARCHES)
            with ThreadPoolExecutor(CLIENTS) as pool:
                problems = list(TEXTBOOK) * (CLIENTS * REQUESTS_EACH // 2)
                report("under load", list(pool.map(decide, problems)))
            for connection in endless:
                connection.close()
            eventually(lambda: not server.searches())

        print(f"{len(refusals)} refusals")
        for refusal in refusals:
            self.assertIn("busy", refusal)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
