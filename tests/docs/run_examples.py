#!/usr/bin/env python3
"""Runs the examples of one Markdown page, in a copy of the source tree.

A `sh` block must succeed. A `console` block must print what it shows. A
`textproto` block must be verified. Any other block needs a comment on the line
before: `<!-- file: PATH -->` saves it for later commands, and
`<!-- needs: WHAT -->` leaves it out, unless WHAT is Rocq and that is built.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

BLOCK = re.compile(
    r"^(?:<!-- (file|needs): ([^\n]*) -->\n)?```(\w*)\n(.*?)^```$", re.M | re.S)

# The real script would build the copy, and start these tests again.
RUN_STAND_IN = """#!/bin/sh
case $1 in build | rocq | test | web) ;; *) exec nestor "$@" ;; esac
"""


def shell(script: str, tree: Path) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {
        "CMAKE_CXX_COMPILER_LAUNCHER": f"{tree}/tests/docs/reuse_object.sh",
        "NESTOR_BUILD": f"{tree}/build",
        "HOME": str(tree.parent),
        "LC_ALL": "C.UTF-8",
        "PATH": f"{tree}/build/bin:/usr/bin:{os.environ['PATH']}",
    }
    return subprocess.run(
        ["bash", "-e", "-c", script], cwd=tree, env=environment, text=True,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)


def must_succeed(script: str, tree: Path) -> None:
    result = shell(script, tree)
    if result.returncode != 0:
        sys.exit(f"This failed:\n{script}\n{result.stdout}")


def must_match(transcript: str, tree: Path) -> None:
    for entry in re.split(r"^\$ ", transcript, flags=re.M)[1:]:
        command, _, expected = entry.partition("\n")
        printed = shell(command, tree).stdout
        if printed != expected:
            sys.exit(f"$ {command}\n{printed}but the page shows:\n{expected}")


def copy_tree(source: Path, build: Path, tree: Path) -> None:
    shutil.copytree(source, tree, ignore=shutil.ignore_patterns(
        ".git", "build", "build-*", build.name))
    must_succeed("git init -q -b main && git add -A && "
                 "git -c user.name=test -c user.email=test commit -qm copy",
                 tree)
    (tree / "build").symlink_to(build)
    (tree / "run").write_text(RUN_STAND_IN)


def run_page(page: Path, tree: Path) -> None:
    for note, argument, language, text in BLOCK.findall(page.read_text()):
        has_rocq = (tree / "build/bin/nestor-verify").exists()
        if note == "needs" and not (argument == "Rocq" and has_rocq):
            continue
        if note == "file":
            (tree / argument).parent.mkdir(exist_ok=True)
            (tree / argument).write_text(text)
        elif language == "sh":
            must_succeed(text, tree)
        elif language == "console":
            must_match(text, tree)
        elif language == "textproto":
            (tree / "example.txtpb").write_text(text)
            must_succeed("nestor-check example.txtpb", tree)
        else:
            sys.exit(f"Nothing tests this block:\n{text}")


def main() -> None:
    page, source, build = map(Path, sys.argv[1:])
    with tempfile.TemporaryDirectory() as home:
        copy_tree(source, build, Path(home) / "nestor")
        run_page(page, Path(home) / "nestor")


if __name__ == "__main__":
    main()
