"""Runs a copy of ./run, with stand-ins for apt, CMake and the prover."""
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

STAND_INS = {
    "dpkg-query": "exit 1",
    "sudo": 'exec "$@"',
    "sleep": "",
    # A file named after a command holds the errors of its next runs.
    "apt-get": """
        echo "apt-get $*" >>log
        [ -s "$2" ] || exit 0
        head -n 1 "$2" >&2 && sed -i 1d "$2" && exit 100""",
    "cmake": """
        echo "cmake $*" >>log
        case $* in *nestor-serve*) [ ! -e broken-server ] ;; esac""",
    "nestor": 'echo "nestor $*"',
}
LOCKED = "E: Could not get lock /var/lib/apt/lists/lock. It is held by 7\n"


class Run(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(Path(__file__).resolve().parents[1] / "run", self.root)
        self.programs = self.root / "build/bin"
        self.programs.mkdir(parents=True)
        for name, script in STAND_INS.items():
            (self.programs / name).write_text(f"#!/bin/sh\n{script}\n")
            (self.programs / name).chmod(0o755)

    def run_script(self, command: str) -> subprocess.CompletedProcess[str]:
        (self.root / "log").write_text("")
        return subprocess.run(
            ["./run", command], cwd=self.root, capture_output=True, text=True,
            env={"PATH": f"{self.programs}:/usr/bin:/bin"})

    def log(self) -> str:
        return (self.root / "log").read_text()

    def test_it_waits_for_another_apt_and_says_so(self) -> None:
        for command in "update", "install":
            (self.root / command).write_text(LOCKED * 3)
            result = self.run_script("prove")
            self.assertEqual(result.stdout, "nestor prove\n")
            self.assertEqual(result.stderr.count("waiting"), 1)
            self.assertEqual(self.log().count(f" {command}"), 4)

    def test_any_other_failure_of_apt_is_shown(self) -> None:
        (self.root / "install").write_text("E: Unable to locate package\n")
        result = self.run_script("prove")
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("Unable to locate", result.stderr)

    def test_a_proof_needs_nothing_of_the_server(self) -> None:
        (self.root / "broken-server").touch()
        self.assertEqual(self.run_script("prove").stdout, "nestor prove\n")
        self.assertNotRegex(self.log(), "httplib|nestor-serve")
        self.assertEqual(self.run_script("serve").returncode, 1)

    def test_the_server_is_built_on_request(self) -> None:
        for command, printed in ("serve", "nestor serve\n"), ("build", ""):
            result = self.run_script(command)
            self.assertEqual((result.returncode, result.stdout), (0, printed))
            self.assertRegex(self.log(), "install .*libcpp-httplib-dev")
            self.assertRegex(self.log(), "--target .*nestor-serve")


if __name__ == "__main__":
    unittest.main()
