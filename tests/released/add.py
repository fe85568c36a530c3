"""At a release: adds to the lists in promised/ what the build offers and they lack. It never removes a row."""

import declared
import offered
import programs
from support import list_path

for rows_of in [*offered.QUICK_LISTS, offered.facts, declared.headers]:
    path = list_path(rows_of.__name__)
    old_rows = path.read_text("utf-8").splitlines()
    new_rows = [row for row in dict.fromkeys(rows_of()) if row not in old_rows]
    path.write_text("\n".join([*old_rows, *new_rows, ""]), "utf-8")
    print(f"{path.name}: {len(new_rows)} new rows")

for version, commit in programs.COMMITS.items():
    path = list_path(f"frames-{version}")
    if not path.exists():
        heading = "# A lab, a step, whether its picture is blank, its number of draw calls, and its findings."
        path.write_text("\n".join([heading, *programs.frames(programs.tree_of(commit)), ""]), "utf-8")
        print(f"{path.name}: new")
