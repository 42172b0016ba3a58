"""Runs `nestor serve` on the loopback address, for tests."""
import http.client
import itertools
import json
import os
import socket
import subprocess
import time
from pathlib import Path

BUILD = Path(os.environ["NESTOR_BUILD"])
NESTOR = BUILD / "bin/nestor"
SOURCE = Path(__file__).resolve().parents[2]
# If this names nestor.html, the page's tests open that and start no server.
PAGE_FILE = os.environ.get("NESTOR_PAGE_FILE")


def endless_problem(side=16):
    """Tseitin's parity formula on a torus, which no test has time for."""
    count = side * side
    clauses = []
    for vertex in range(count):
        edges = [2 * vertex, 2 * vertex + 1, 2 * ((vertex + 1) % count),
                 2 * ((vertex + side) % count) + 1]
        for signs in itertools.product(["", "~"], repeat=4):
            if (signs.count("~") % 2 == 1) != (vertex == 0):
                literals = (f"{s}e{e}" for s, e in zip(signs, edges))
                clauses.append("|".join(literals))
    return ", ".join(clauses) + " |-"


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.02)
    return result


def living_processes():
    """Each as its number, its parent and its state, even if unreaped."""
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            fields = (folder / "stat").read_text().rpartition(")")[2].split()
        except OSError:
            continue
        yield int(folder.name), int(fields[1]), fields[0]


class Server:
    """Its time limit is one that no load on the machine makes a test meet."""

    def __init__(self, *options, seconds=1000, program=NESTOR, **popen):
        self.process = subprocess.Popen(
            [program, "serve", "--port=0", f"--timeout={seconds}", *options],
            stdout=subprocess.PIPE, text=True, **popen)
        self.address = self.process.stdout.readline().rstrip("\n")
        self.port = int(self.address.rpartition(":")[2])

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.kill()
        self.process.communicate()

    def searches(self):
        return [process for process, parent, _ in living_processes()
                if parent == self.process.pid]

    def connect(self):
        return socket.create_connection(("127.0.0.1", self.port), timeout=120)

    def send(self, path, body=None, headers={}):
        """Returns the connection, with the answer still to be read."""
        connection = http.client.HTTPConnection(
            "127.0.0.1", self.port, timeout=120)
        if isinstance(body, dict):
            body = json.dumps(body)
        connection.request(
            "GET" if body is None else "POST", path, body, headers)
        return connection

    def post(self, task, body, headers={}):
        connection = self.send(f"/api/{task}", body, headers)
        response = connection.getresponse()
        return response.status, json.loads(response.read())
