"""What MkDocs needs beyond mkdocs.yml: the navigation, KaTeX from the system, links into the source tree, and a
search that works from a folder."""

import json
import os
import re
import shutil
from pathlib import Path
from typing import Any

from mkdocs.exceptions import PluginError

ROOT = Path(__file__).resolve().parents[3]
KATEX = Path(os.environ.get("KATEX_DIR", "/usr/share/javascript/katex"))

# A page that no pattern takes goes to the last section.
SECTIONS = {
    "Start": ["index", "getting-started", "gallery", "options", "glossary"],
    "Labs": ["[0-9][0-9]_*"],
    "Working alone": ["assignments", "doctor", "any-program", "xray", "own-project", "troubleshooting"],
    "Teaching": ["instructors", "grading", "downloads", "course-systems", "adding-assignments"],
    "Reference": ["library", "geometry", "files", "limits", "benchmarks", "building", "drivers", "architecture", "*"],
}

# A page opened from a folder may neither fetch the index nor start a worker from a file. A script may hold both.
OFFLINE_SEARCH = """var __search = {index: Promise.resolve(%s)};
if (location.protocol === "file:") {
  const worker = URL.createObjectURL(new Blob([%s]));
  window.Worker = class extends Worker { constructor() { super(worker); } };
}
"""

linked_sources: set[str] = set()


def on_config(config: dict[str, Any]) -> None:
    if not (KATEX / "katex.js").exists():
        raise PluginError(f"KaTeX is not in {KATEX}. Install libjs-katex, or set KATEX_DIR to its dist folder.")
    # Brackets and commas also end a word. Otherwise a search for VAO would not find "(VAO)".
    config["plugins"]["search"].config["separator"] = r"[\s\-(),;:，]+"
    config["nav"] = []
    placed: set[str] = set()
    for title, patterns in SECTIONS.items():
        found = [page.name for pattern in patterns for page in sorted(ROOT.glob(f"docs/{pattern}.md"))]
        pages = [page for page in dict.fromkeys(found) if page not in placed]
        placed.update(pages)
        if pages:
            config["nav"].append({title: pages})


def on_page_markdown(markdown: str, **_: object) -> str:
    """A link to a text file outside docs/ leads to a copy of it; one to anything else there becomes its words."""

    def relink(link: re.Match[str]) -> str:
        target = ROOT / link[2]
        if not target.is_file() or target.suffix == ".png":
            return link[1]
        linked_sources.add(link[2])
        return f'<a href="source/{link[2]}.txt">{link[1]}</a>'

    return re.sub(r"(?<!!)\[([^\[\]]*)\]\(\.\./([^)#]*)[^)]*\)", relink, markdown)


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def on_post_build(config: dict[str, Any]) -> None:
    site = Path(config["site_dir"])
    for name in linked_sources:
        copy(ROOT / name, site / f"source/{name}.txt")
    for path in [KATEX / "katex.js", KATEX / "katex.min.css", *KATEX.glob("fonts/*.woff2")]:
        copy(path, site / "assets/katex" / path.relative_to(KATEX))
    for package in ("libjs-katex", "fonts-katex", "mkdocs-material"):
        for notice in Path("/usr/share/doc", package).glob("copyright"):
            copy(notice, site / f"assets/notices/{package}.txt")

    (worker,) = site.glob("assets/javascripts/workers/search*.js")
    index = (site / "search/search_index.json").read_text("utf-8")
    (site / "search/offline.js").write_text(OFFLINE_SEARCH % (index, json.dumps(worker.read_text("utf-8"))), "utf-8")

    # Source maps, and search in other languages.
    for path in site.glob("assets/**/*.map"):
        path.unlink()
    shutil.rmtree(site / "assets/javascripts/lunr", ignore_errors=True)
