"""The second release's API: routes, keys and statuses. Add to this file, but change nothing."""
import base64
import json
import unittest

from second_programs_test import CUBE
from server import SOURCE, Server, endless_problem

FIGURES = {"verdict", "logic", "search_seconds", "check_seconds", "notes", "reading"}
EVIDENCE = FIGURES | {"certificate", "html"}


def kept(name):
    return base64.b64encode((SOURCE / "certificates" / name).read_bytes()).decode()


class Api(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.server = cls.enterClassContext(Server(
            "--host", "127.0.0.1", "--memory", "100000", "--jobs", "2"))

    def expect(self, task, request, keys=(), status=200, **values):
        given, answer = self.server.post(task, request)
        self.assertEqual(given, status, answer)
        self.assertLessEqual(set(keys), answer.keys())
        self.assertEqual({key: answer.get(key) for key in values}, values)
        return answer

    def test_the_address_that_is_printed_has_the_page(self):
        self.assertEqual(self.server.address, f"http://127.0.0.1:{self.server.port}")
        for path in ["/", "/?problem=p"]:
            response = self.server.send(path).getresponse()
            self.assertEqual(response.status, 200)
            self.assertRegex(response.getheader("Content-Type"), "^text/html")

    def test_read(self):
        self.expect("read", {"problem": "[]p -> p", "logic": "IS4"},
                    reading="□p → p", logic="IKtT4", notes=[])
        self.expect("read", {"problem": "Gp", "notation": "prior", "logic": None}, notes=[])
        self.assertIn("Gp", self.expect("read", {"problem": "Gp"})["notes"][0])

    def test_prove(self):
        self.expect("prove", {"problem": "[a]p -> p", "logic": "a: T"},
                    EVIDENCE | {"steps"}, verdict="valid", logic="a: IKtT")
        self.expect("prove", {"problem": "p | ~p", "minimal": True, "classical": False},
                    EVIDENCE, verdict="invalid", worlds=2, minimal=True)
        self.expect("prove", {"problem": "p | ~p", "logic": "S4", "classical": True},
                    EVIDENCE | {"certified"}, verdict="valid", classical=True)
        tptp = (SOURCE / "tests/release/frozen/second/s4.p").read_text()
        self.expect("prove", {"problem": tptp}, verdict="valid")
        self.expect("prove", {"problem": tptp, "intuitionistic": True}, verdict="invalid")

    def test_cube(self):
        self.expect("cube", {"problem": "[]p -> [][]p"}, CUBE,
                    IKtT="invalid", IKtT4="valid", weakest=["IKt4"])

    def test_check(self):
        fresh = self.expect("prove", {"problem": "p -> p"})["certificate"]
        self.expect("check", {"certificate": fresh}, EVIDENCE, verdict="valid", reading="p → p")
        self.expect("check", {"certificate": kept("classical-proof.pb")}, verdict="valid")
        for name in ["agents-model.pb", "agents-model.txtpb", "agents-model.json"]:
            self.expect("check", {"certificate": kept(name), "name": name, "notation": "prior"},
                        EVIDENCE | {"worlds"}, verdict="invalid")

    def test_export(self):
        for form, part in [("latex", "\\AxiomC"), ("rocq", "Theorem claim : valid")]:
            answer = self.expect("export", {"certificate": kept("agents-proof.pb"), "format": form})
            self.assertIn(part, answer["text"])

    def test_progress_comes_before_the_answer(self):
        streamed = {"Accept": "application/x-ndjson"}
        connection = self.server.send("/api/prove", {"problem": endless_problem()}, streamed)
        with connection.getresponse() as response:
            self.assertIn("progress", json.loads(response.readline()))
        for problem, key in [("p", "verdict"), ("p ->", "error")]:
            response = self.server.send("/api/prove", {"problem": problem}, streamed).getresponse()
            self.assertEqual(response.status, 200)
            self.assertIn(key, json.loads(response.read().splitlines()[-1]))

    def test_a_limit_gives_unknown(self):
        with Server("-j", "1", seconds=0.05) as hasty:
            status, answer = hasty.post("prove", {"problem": endless_problem()})
        self.assertEqual((status, answer["verdict"], answer["reason"]),
                         (200, "unknown", "out of time"))

    def test_refusals(self):
        self.expect("prove", {"problem": "p &\n& q"}, ["error"], 400, line=2, column=1)
        unproved = base64.b64encode(b"version: 1").decode()
        for task, request, status in [
                ("prove", {}, 400),
                ("prove", "p -> p", 400),
                ("prove", {"problem": "p", "logic": "nonsense"}, 400),
                ("check", {"certificate": unproved, "name": "a.txtpb"}, 400),
                ("export", {"certificate": kept("agents-proof.pb"), "format": "nonsense"}, 400),
                ("nonsense", {}, 404)]:
            self.expect(task, request, ["error"], status)
        for headers, status in [({"Host": "example.org"}, 403),
                                ({"Origin": "http://example.org"}, 403),
                                ({"Content-Length": str(1 << 40)}, 413)]:
            self.assertEqual(self.server.post("prove", "", headers)[0], status, headers)
        self.assertEqual(self.server.send("/", "").getresponse().status, 405)


if __name__ == "__main__":
    unittest.main(warnings="ignore")
