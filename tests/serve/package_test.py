import subprocess
import tempfile
import unittest
from pathlib import Path

from server import BUILD, NESTOR, Server


class Package(unittest.TestCase):
    def test_it_serves_when_installed_and_moved(self):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            subprocess.run(["cmake", "--install", BUILD, "--prefix",
                            folder / "first"], check=True, capture_output=True)
            (folder / "first").rename(folder / "moved")
            (folder / "link").symlink_to(folder / "moved/bin/nestor")
            with Server(program=folder / "link", cwd=folder) as server:
                for path in "/", "/page.js", "/evidence.css":
                    response = server.send(path).getresponse()
                    self.assertEqual(response.status, 200)
                _, answer = server.post("prove", {"problem": "p -> p"})
                self.assertEqual(answer["verdict"], "valid")

    def test_the_prover_loads_none_of_the_servers_libraries(self):
        libraries = subprocess.check_output(["ldd", NESTOR], text=True)
        self.assertNotRegex(libraries, "httplib|ssl|brotli")


if __name__ == "__main__":
    unittest.main(warnings="ignore")
