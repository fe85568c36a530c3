"""contents.py FOLDER: an unpacked package gives no solution away, and has the licences that its notices name."""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHECKS = ROOT / "tests/assignments"


def secret_lines() -> set[bytes]:
    """The longer lines of the solutions, without those that a student finds in a lab, a chapter or a hint too."""
    public = [path.read_text("utf-8") for folder in ("labs", "shaders", "common", "docs", "tools")
              for path in (ROOT / folder).rglob("*")
              if path.suffix in {".c", ".h", ".md", ".vert", ".tesc", ".tese", ".geom", ".frag", ".glsl"}]
    for path in CHECKS.glob("*/check.json"):
        public += json.loads(path.read_text("utf-8")).get("hints", [])
    everything = "\n".join(public)
    lines = {line.strip().removeprefix('"').removesuffix('\\n"') for path in CHECKS.glob("*/solution/*")
             for line in path.read_text("utf-8").splitlines()}
    return {line.encode() for line in lines if len(line) > 30 and line not in everything}


def faults(package: Path) -> Iterator[str]:
    secrets = secret_lines()
    assert len(secrets) > 100, "the solutions were not found"
    for path in sorted(path for path in package.rglob("*") if path.is_file()):
        data = path.read_bytes()
        if "checks" in path.relative_to(package).parts:
            found = {secret for secret in secrets if secret in data}
        else:  # the programs are large, and whole lines are quick to compare
            found = secrets & {line.strip() for line in data.replace(b"\0", b"\n").split(b"\n") if len(line) > 30}
        for secret in found:
            yield f"{path} holds a line of a solution: {secret.decode()}"
    for check in CHECKS.glob("*/check.json"):
        source = json.loads(check.read_text("utf-8"))
        source.pop("trials", None)
        packaged = json.loads((package / "share/workbook/checks" / check.relative_to(CHECKS)).read_text("utf-8"))
        if json.dumps(packaged) != json.dumps(source):
            yield f"{check} is not packaged as it is without its trials"
    notices = package / "share/doc/workbook/notices"
    for notice in notices.glob("*.txt"):
        for name in re.findall(r"/usr/share/common-licenses/([-\w.]*\w)", notice.read_text("utf-8", "replace")):
            could_have_it = Path("/usr/share/common-licenses", name).exists()
            if could_have_it and not (notices / f"common-licenses/{name}.txt").exists():
                yield f"{notice} names the licence {name}, which is missing"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
