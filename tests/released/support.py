"""What the tests of the releases share. They test the build folder that WORKBOOK_BUILD names, or else build/."""

import atexit
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NoReturn

HERE = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("WORKBOOK_BUILD", HERE.parents[1] / "build")).resolve()


def cmake_value(name: str) -> str:
    return str(re.findall(rf"^{name}:\w+=(.*)$", (BUILD / "CMakeCache.txt").read_text("utf-8"), re.MULTILINE)[0])


ROOT = Path(cmake_value("CMAKE_HOME_DIRECTORY"))
BIN = BUILD / "bin"
WORKBOOK = BIN / "workbook"
COMPILER = cmake_value("CMAKE_C_COMPILER")
LINK_OPTIONS = [f"@{BUILD}/model.rsp", f"@{BUILD}/one_file.rsp"]  # those of a one-file program

Result = subprocess.CompletedProcess[str]


def cannot_run(why: str) -> NoReturn:
    """Skips the test, or under CI fails it."""
    print(f"This test cannot run: {why}.", file=sys.stderr)
    sys.exit(1 if os.environ.get("CI") else 77)


def list_path(name: str) -> Path:
    return HERE / "promised" / f"{name}.txt"


def promised(name: str) -> list[str]:
    """The rows of a list in promised/."""
    rows = [row for row in list_path(name).read_text("utf-8").splitlines() if row and not row.startswith("#")]
    assert rows, f"{list_path(name)} has no rows"
    return rows


def scratch() -> Path:
    """A new folder, which is removed as the program exits."""
    folder = tempfile.mkdtemp(prefix="workbook-test-")
    atexit.register(shutil.rmtree, folder)
    return Path(folder)


def run(*command: str | Path, folder: Path | None = None) -> Result:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")


def output_of(*command: str | Path, folder: Path | None = None) -> str:
    """Fails the test unless the command exits with 0."""
    result = run(*command, folder=folder)
    assert result.returncode == 0, f"{command}: exit status {result.returncode}\n{result.stdout}{result.stderr}"
    return result.stdout


def json_of(*command: str | Path) -> Any:
    return json.loads(output_of(*command))


def workbook_with(labs: Path, checks: Path) -> Path:
    """A copy of today's `workbook` command that has other assignments. It is laid out as an installed one."""
    prefix = scratch()
    shutil.copytree(labs, prefix / "share/workbook/labs")
    shutil.copytree(checks, prefix / "share/workbook/checks")
    shutil.copy(BUILD / "one_file.rsp", prefix / "share/workbook")
    (prefix / "bin").mkdir()
    return Path(shutil.copy(WORKBOOK, prefix / "bin"))
