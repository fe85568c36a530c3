"""Each public header, included alone, still declares what promised/headers.txt lists. Each function still links."""

import unittest
from collections.abc import Iterator
from pathlib import Path

from support import COMPILER, LINK_OPTIONS, output_of, promised, scratch

Row = list[str]  # a kind, a name, and the type or value if it has one


def same_type(expression: str, expected: str) -> str:
    """Compares pointers to the two, because the builtin alone would not see a `const`."""
    return f"__builtin_types_compatible_p(__typeof__({expression}) *, __typeof__({expected}) *)"


def holds(condition: str, what: str) -> str:
    return f'_Static_assert({condition}, "{what}");'


def proof_of(kind: str, name: str, detail: str = "") -> str:
    """C code that compiles only while the row holds."""
    if kind == "function":
        keep = f"void (*const keep_{name})(void) = (void (*)(void))&{name};"  # so the linker must find it
        return holds(same_type(name, detail), f"{name} has another type") + keep
    if kind == "field":
        struct, field = name.split(".")
        return holds(same_type(f"(({struct} *)0)->{field}", detail), f"{name} has another type")
    return {
        "type": f"typedef {name} released_{name};",
        "constant": holds(f"{name} == {detail}", f"{name} has another value"),
        "limit": holds(f"{name} >= {detail}", f"{name} is smaller"),
        "expression": holds(same_type(name, detail), f"{name.split('(')[0]} has another type"),
    }[kind]


def proofs_of_order(rows: list[Row]) -> Iterator[str]:
    """A program may initialise a struct by position, so a new field may stand only at its end."""
    structs: dict[str, dict[str, str]] = {}
    for _, name, field_type in (row for row in rows if row[0] == "field"):
        struct, field = name.split(".")
        structs.setdefault(struct, {})[field] = field_type
    for struct, fields in structs.items():
        members = " ".join(f"__typeof__({field_type}) {field};" for field, field_type in fields.items())
        yield f"struct old_{struct} {{ {members} }};"
        for field in fields:
            places = (f"__builtin_offsetof({owner}, {field})" for owner in [struct, f"struct old_{struct}"])
            yield holds(" == ".join(places), f"{struct}.{field} has moved")


class Headers(unittest.TestCase):
    def compile_proofs(self, header: str, rows: list[Row], folder: Path) -> None:
        proofs = [proof_of(*row) for row in rows if row[0] != "includes"]
        source = folder / f"{header}.c"
        source.write_text("\n".join([f"#include <lab/{header}>", *proofs, *proofs_of_order(rows), ""]))
        output_of(COMPILER, "-c", "-MD", source, *LINK_OPTIONS, folder=folder)
        included = source.with_suffix(".d").read_text().split()
        for name in (row[1] for row in rows if row[0] == "includes"):
            self.assertTrue(any(path.endswith(f"/{name}") for path in included), f"it no longer includes {name}")

    def test_each_header_compiles_and_links(self) -> None:
        headers: dict[str, list[Row]] = {}
        for header, *row in (line.split(" | ") for line in promised("headers")):
            headers.setdefault(header, []).append(row)
        folder = scratch()
        for header, rows in headers.items():
            with self.subTest(header):
                self.compile_proofs(header, rows, folder)
        (folder / "main.c").write_text("int main(void) { return 0; }\n")
        output_of(COMPILER, "main.c", *folder.glob("*.o"), *LINK_OPTIONS, folder=folder)


if __name__ == "__main__":
    unittest.main()
