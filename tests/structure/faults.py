"""tools/scripts/structure.py finds each kind of fault in a tiny project, and passes a similar one without it."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "tools/scripts/structure.py"
CMAKE_LISTS = """cmake_minimum_required(VERSION 3.21)
project(tiny C)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
file(GLOB_RECURSE sources common/*.c tools/*.c)
list(FILTER sources EXCLUDE REGEX "/windows/[^/]*$")
add_library(tiny OBJECT ${sources})
target_include_directories(tiny PRIVATE common common/include tools)
"""


def function(name: str, *called: str) -> str:
    declarations = "".join(f"void {other}(void);\n" for other in called)
    calls = "".join(f"{other}(); " for other in called)
    return f"{declarations}void {name}(void) {{ {calls}}}\n"


def include(header: str) -> str:
    return f'#include "{header}"\n'


class Structure(unittest.TestCase):
    root: Path

    @classmethod
    def setUpClass(cls) -> None:
        """All tests share one build folder, because CMake's first run is the slow one."""
        cls.root = Path(tempfile.mkdtemp(prefix="workbook test "))
        cls.addClassCleanup(shutil.rmtree, cls.root)
        cls.write_project({})
        (cls.root / "CMakeLists.txt").write_text(CMAKE_LISTS)
        generator = ["-GNinja"] if shutil.which("ninja") else []
        command = ["cmake", *generator, "-S", str(cls.root), "-B", str(cls.root / "build")]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    @classmethod
    def write_project(cls, files: dict[str, str]) -> None:
        for folder in ["common", "tools"]:
            shutil.rmtree(cls.root / folder, ignore_errors=True)
        for name, text in {"common/base.c": function("base"), **files}.items():  # base.c has one line
            (cls.root / name).parent.mkdir(parents=True, exist_ok=True)
            (cls.root / name).write_text(text)

    def check(self, files: dict[str, str]) -> subprocess.CompletedProcess[str]:
        self.write_project(files)
        return subprocess.run([sys.executable, "-B", SCRIPT, self.root / "build"], capture_output=True, text=True)

    def assert_faults(self, files: dict[str, str], *lines: str) -> None:
        """The check prints exactly these lines."""
        result = self.check(files)
        self.assertEqual(result.stdout.splitlines(), list(lines), result.stderr)
        self.assertEqual(result.returncode, 1 if lines else 0, result.stderr)

    def test_a_project_in_order_passes(self) -> None:
        self.assert_faults({
            "tools/system/a.c": function("in_system", "base"),
            "tools/record/a.c": function("in_record", "in_system", "glsl_parse", "glm_cross"),
            "tools/capture/a.c": function("in_capture", "in_record", "glDrawArrays"),
            "tools/doctor/a.c": function("in_doctor", "in_record"),
            "tools/ui/a.c": function("in_ui", "in_capture", "in_doctor"),
            "tools/xray/a.c": function("in_xray", "in_ui", "in_capture", "in_doctor"),
            "tools/app/a.c": function("in_app", "in_xray", "in_ui", "base"),
            "tools/workbook/a.c": function("in_workbook", "in_record", "in_system", "base"),
        })

    def test_a_circle_of_calls(self) -> None:
        self.assert_faults(
            {"common/a.c": function("a", "b"), "common/b.c": function("b", "c"), "common/c.c": function("c", "a")},
            "A circle of 3 modules:",
            "  common/a -> common/b: a.c uses b",
            "  common/b -> common/c: b.c uses c",
            "  common/c -> common/a: c.c uses a",
        )

    def test_a_circle_of_headers(self) -> None:
        self.assert_faults(
            {"common/include/lab/a.h": "#include <lab/b.h>\n", "common/include/lab/b.h": '  # include "a.h"\n'},
            "A circle of 2 modules:",
            "  common/include/lab/a -> common/include/lab/b: a.h includes b.h",
            "  common/include/lab/b -> common/include/lab/a: b.h includes a.h",
        )

    def test_a_circle_through_a_header_and_a_variable(self) -> None:
        files = {
            "common/a.h": "",
            "common/a.c": include("a.h") + "extern int count;\nint a(void) { return count; }\n",
            "common/b.c": include("a.h") + "int count;\n",
        }
        self.assert_faults(
            files,
            "A circle of 2 modules:",
            "  common/a -> common/b: a.c uses count",
            "  common/b -> common/a: b.c includes a.h",
        )

    def test_a_static_function_is_not_the_one_that_another_file_calls(self) -> None:
        self.assert_faults({
            "common/a.c": function("a", "b"),
            "common/b.c": "void a(void);\nstatic void b(void) { a(); }\nvoid c(void) { b(); }\n",
        })

    def test_a_circle_of_folders_whose_modules_make_none(self) -> None:
        files = {"common/x/a.c": function("a", "b"), "common/y/b.c": function("b", "c"), "common/x/c.c": function("c")}
        self.assert_faults(
            files,
            "A circle of 2 folders:",
            "  common/x/ -> common/y/: a.c uses b",
            "  common/y/ -> common/x/: b.c uses c",
        )

    def test_the_folder_of_one_system_belongs_to_its_parent(self) -> None:
        self.assert_faults({
            "common/clock.h": "",
            "common/clock.c": function("median", "now"),
            "common/posix/clock.c": include("clock.h") + function("now"),
        })

    def test_each_use_against_the_order(self) -> None:
        for user, used in [
            ("common", "tools/system"), ("tools/system", "tools/record"), ("tools/record", "tools/capture"),
            ("tools/capture", "tools/doctor"), ("tools/doctor", "tools/capture"), ("tools/doctor", "tools/ui"),
            ("tools/ui", "tools/xray"), ("tools/xray", "tools/app"), ("tools/workbook", "tools/ui"),
            ("tools/app", "tools/workbook"),
        ]:
            with self.subTest(user=user, used=used):
                files = {f"{user}/a.c": function("a", "b"), f"{used}/b.c": function("b")}
                self.assert_faults(files, f"{user} may not use {used}: a.c uses b")

    def test_an_include_in_a_file_that_is_not_compiled(self) -> None:
        files = {"common/windows/a.c": include("../../tools/ui/b.h"), "tools/ui/b.h": ""}
        self.assert_faults(files, "common may not use tools/ui: a.c includes b.h")

    def test_a_folder_with_no_place_in_the_order(self) -> None:
        self.assert_faults(
            {"tools/new/a.c": function("a")},
            "tools/new has no place in the order of the folders. Add it to MAY_USE in structure.py.",
        )

    def test_common_calls_its_own_copy_of_a_function_that_the_tools_define_too(self) -> None:
        self.assert_faults({
            "common/gfx/mesh.c": function("mesh", "lab_label"),
            "common/bare/aids.c": function("lab_label"),
            "common/bare/run.c": function("lab_run", "mesh"),
            "tools/ui/aids.c": function("lab_label", "mesh"),
            "tools/app/run.c": function("lab_run", "lab_label"),
        })

    def test_the_tools_call_their_own_copy(self) -> None:
        files = {
            "common/bare/aids.c": function("lab_label"),
            "tools/ui/aids.c": function("lab_label"),
            "tools/capture/a.c": function("a", "lab_label"),
        }
        self.assert_faults(files, "tools/capture may not use tools/ui: a.c uses lab_label")

    def test_opengl_in_the_record_and_the_rules(self) -> None:
        self.assert_faults(
            {
                "tools/doctor/rules/a.c": function("a", "glIsEnabled", "__glewUseProgram"),
                "tools/record/b.c": function("b", "lab_glClear"),
            },
            "tools/doctor/rules/a.c may not call OpenGL: __glewUseProgram, glIsEnabled",
            "tools/record/b.c may not call OpenGL: lab_glClear",
        )

    def test_the_length_of_common(self) -> None:
        self.assert_faults({"common/gfx/long.h": "\n" * 8998})
        self.assert_faults({"common/gfx/long.h": "\n" * 8999}, "common has 9000 lines. It must have fewer than 9000.")

    def test_code_that_does_not_compile_is_not_passed(self) -> None:
        result = self.check({"common/a.c": "#error unfinished\n"})
        self.assertEqual(result.returncode, 2)
        self.assertIn("unfinished", result.stderr)


if __name__ == "__main__":
    unittest.main()
