"""Fifty clients at once. It also prints latencies, and asserts none."""
import collections
import statistics
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from server import Server, endless_problem, eventually

CLIENTS = 50
REQUESTS_EACH = 6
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
    def test_every_request_gets_an_answer_or_a_refusal(self):
        endless = endless_problem()
        expected = TEXTBOOK | {endless: "unknown"}

        def client(number):
            problems = list(TEXTBOOK) * (REQUESTS_EACH // 2)
            if number % 5 == 0:
                problems[number % REQUESTS_EACH] = endless
            return [(problem, *timed(server, problem)) for problem in problems]

        with Server("--timeout=4") as server:
            for problem in TEXTBOOK:
                report(problem, [timed(server, problem)[2] for _ in range(50)])
            with ThreadPoolExecutor(CLIENTS) as pool:
                results = sum(pool.map(client, range(CLIENTS)), [])
            eventually(lambda: not server.searches())

        outcomes = collections.Counter()
        for problem, status, answer, _ in results:
            outcomes[answer.get("verdict", status)] += 1
            if status == 503:
                self.assertIn("busy", answer["error"])
            else:
                self.assertEqual(status, 200)
                self.assertIn(answer["verdict"], [expected[problem], "unknown"])
        print(dict(outcomes))
        report("under load", [ms for problem, status, _, ms in results
                              if status == 200 and problem in TEXTBOOK])
        self.assertGreater(outcomes["valid"], 0)
        self.assertGreater(outcomes["unknown"], 0)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
