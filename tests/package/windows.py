"""Runs the Windows zip under Wine and Xvfb, and compares it with the Linux build. `./run windows --test`
builds both and starts this. Everything happens in a folder whose name no single Windows code page can spell."""

import json
import os
import re
import shutil
import signal
import struct
import subprocess
import tempfile
import threading
import time
import unittest
import zipfile
import zlib
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import contents

ROOT = Path(__file__).resolve().parents[2]
LABS = sorted(main.parent.name for main in ROOT.glob("labs/*/main.c"))
COMPILER = "x86_64-w64-mingw32-gcc"
ODD_NAME = "Zoë 网格 ж"


def setUpModule():
    global work, programs
    stack = ExitStack()
    unittest.addModuleCleanup(stack.close)
    top = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    work = top / ODD_NAME
    (archive,) = ROOT.glob("build/windows/packages/*.zip")
    zipfile.ZipFile(archive).extractall(work)
    (programs,) = work.glob("*/bin")

    server = stack.enter_context(
        subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x1024x24"],
                         stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True))
    stack.callback(server.terminate)
    os.environ.update(DISPLAY=":" + server.stdout.readline().strip(), WINEPREFIX=str(top / "wine"), WINEDEBUG="-all",
                      WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=", LC_ALL="C.UTF-8")
    # Wine's services would otherwise start afresh for each program, and hold its pipes open.
    (top / "wine").mkdir()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(["wineserver", "--persistent"], check=True, **quiet)
    stack.callback(subprocess.run, ["wineserver", "--kill"])
    subprocess.run(["wineboot", "--init"], check=True, **quiet)


def run(*command):
    # In a whole program, freeglut's own warnings name the program's path in the local code page.
    return subprocess.run(command, cwd=work, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300,
                          errors="backslashreplace")


def on_windows(program, *options):
    return run("wine", programs / f"{program}.exe", *options)


def on_linux(program, *options):
    return run(ROOT / "build/bin" / program, *options)


def counts(result):
    """All of a report that does not come from a clock."""
    report = json.loads(result.stdout) if result.stdout else {"error": result.stderr}
    report.get("calls", {}).pop("setup", None)  # a step that times itself repeats as often as time allows
    counted = re.compile("(calls|indices|primitives|invocations|triangles|vertices|bytes)$")
    report["facts"] = {name: value for name, value in report.get("facts", {}).items() if counted.search(name)}
    return {"status": result.returncode, **report}


def tetrahedron_files():
    """Its bytes in each format, by the file's ending."""
    corners = [(1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)]
    faces = [(0, 1, 2), (0, 3, 1), (0, 2, 3), (1, 3, 2)]
    triangles = [struct.pack("<9f", *(x for corner in face for x in corners[corner])) for face in faces]
    lists = "".join("%d %d %d\n" % corner for corner in corners) + "".join("3 %d %d %d\n" % face for face in faces)
    gltf = {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "count": 12, "type": "VEC3"}],
            "bufferViews": [{"buffer": 0, "byteLength": 144}],
            "buffers": [{"byteLength": 144,
                         "uri": "data:application/octet-stream;base64," + b64encode(b"".join(triangles)).decode()}]}
    return {
        "obj": ("".join("v %d %d %d\n" % corner for corner in corners) +
                "".join(f"f {a + 1} {b + 1} {c + 1}\n" for a, b, c in faces)).encode(),
        "stl": bytes(80) + struct.pack("<I", 4) + b"".join(bytes(12) + triangle + bytes(2) for triangle in triangles),
        "ply": ("ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                "element face 4\nproperty list uchar int vertex_indices\nend_header\n" + lists).encode(),
        "off": ("OFF\n4 4 6\n" + lists).encode(),
        "gltf": json.dumps(gltf).encode(),
    }


def running(program):
    """The processes whose command line names this Windows program."""
    found = []
    for path in Path("/proc").glob("[0-9]*/cmdline"):
        with suppress(OSError):
            if program.encode() in path.read_bytes().split(b"\0")[0]:
                found.append(path.parent.name)
    return found


class Labs(unittest.TestCase):
    maxDiff = None

    def test_every_step_has_the_counts_of_linux(self):
        def both(case):
            options = (case[0], "--step", case[1], "--report", "--size", "400x300")
            reports = counts(on_windows(*options)), counts(on_linux(*options))
            if case[2]:  # a whole program's calls include those of freeglut, which differ between systems
                return [{key: report.get(key) for key in ("status", "step", "totals", "diagnostics")}
                        for report in reports]
            return reports

        cases = [(lab, step["id"], step["whole_program"]) for lab in LABS
                 for step in json.loads(on_linux(lab, "--list", "--json").stdout)["steps"]]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for case, (found, expected) in zip(cases, pool.map(both, cases)):
                with self.subTest(case):
                    self.assertEqual(expected["status"], 0)
                    self.assertEqual(found, expected)
        print(f"compared {len(cases)} steps of {len(LABS)} labs")

    def test_files_with_odd_names(self):
        for system, name in ((on_linux, "linux"), (on_windows, ODD_NAME)):
            (work / f"{name}.png").write_text("an earlier picture")
            result = system("04_draw_modes", "--no-hud", "--screenshot", f"{name}.png", "--export", f"{name}.obj")
            self.assertEqual(result.returncode, 0, result.stderr)
        for ending in ("png", "obj"):
            self.assertEqual((work / f"{ODD_NAME}.{ending}").read_bytes(), (work / f"linux.{ending}").read_bytes())
        result = on_windows("04_draw_modes", "--screenshot", f"no {ODD_NAME}\\picture.png")
        self.assertEqual(result.returncode, 1)
        self.assertIn(f"no {ODD_NAME}\\picture.png: its folder does not exist", result.stderr)

    def test_a_model_in_each_format(self):
        for ending, content in tetrahedron_files().items():
            with self.subTest(ending):
                (work / f"{ODD_NAME}.{ending}").write_bytes(content)
                options = ("11_degenerate_strips", "--step", "compare", "--model", f"{ODD_NAME}.{ending}", "--report")
                found = counts(on_windows(*options, "--set", "method=list"))
                self.assertEqual(found, counts(on_linux(*options, "--set", "method=list")))
                self.assertEqual(found["totals"]["primitives"], 4)
        (work / "broken.gltf").write_text("{ nonsense }")  # assimp throws an exception for this, and must catch it
        result = on_windows("11_degenerate_strips", "--step", "compare", "--model", "broken.gltf", "--report")
        self.assertEqual(result.returncode, 1)
        self.assertIn("broken.gltf: it is broken or not a model", result.stderr)

    def test_a_film_asks_for_ffmpeg(self):
        result = on_windows("04_draw_modes", "--record", "film.gif")
        self.assertEqual(result.returncode, 1)
        self.assertIn("install the package ffmpeg", result.stderr)
        self.assertEqual(list(work.glob(".workbook-*")), [])

    def test_a_lab_started_bare_opens_its_window_and_takes_keys(self):
        def window_named(pattern):
            return run("xdotool", "search", "--sync", "--onlyvisible", "--name", pattern).stdout.split()[0]

        steps = json.loads(on_linux("02_interleaved", "--list", "--json").stdout)["steps"]
        with subprocess.Popen(["wine", programs / "02_interleaved.exe"], cwd="/", stdin=subprocess.DEVNULL) as lab:
            try:
                window = window_named(steps[0]["id"])
                run("xdotool", "windowfocus", "--sync", window, "key", "Next")
                window_named(": " + steps[1]["id"])
                run("xdotool", "key", "q")
                self.assertEqual(lab.wait(60), 0)
            finally:
                lab.kill()


class Assignments(unittest.TestCase):
    """With the zip's own headers and libraries, and the cross-compiler behind relay.c."""

    @classmethod
    def setUpClass(cls):
        cls.relay = Path(os.environ["WINEPREFIX"]) / "drive_c/relay"
        cls.relay.mkdir()
        source = Path(__file__).with_name("relay.c")
        subprocess.run([COMPILER, "-municode", source, "-o", cls.relay / "gcc.exe"], check=True)
        shutil.copy(cls.relay / "gcc.exe", cls.relay / "g++.exe")
        os.environ.update(WINEPATH="C:\\relay", RELAY_FOLDER="C:\\relay")
        threading.Thread(target=cls.serve, daemon=True).start()

    @classmethod
    def serve(cls):
        def unix(word):
            drives = os.environ["WINEPREFIX"] + "/dosdevices/"
            return re.sub(r"^(-[A-Za-z]+?)?([A-Z]:)", lambda m: (m[1] or "") + drives + m[2].lower(),
                          word).replace("\\", "/")

        while cls.relay.exists():
            for request in cls.relay.glob("*.request"):
                folder, name, *arguments = map(unix, request.read_text("utf-16-le").split("\0")[:-1])
                compiler = COMPILER.replace("gcc", "g++") if "g++" in name else COMPILER
                result = subprocess.run([compiler, *arguments], cwd=folder, capture_output=True)
                request.write_bytes(bytes([result.returncode]) + result.stderr)
                request.rename(request.with_suffix(".reply"))
            time.sleep(0.02)

    def workbook(self, status, text, *arguments):
        result = on_windows("workbook", *arguments)
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        self.assertIn(text, result.stdout + result.stderr)

    def test_from_start_to_passing(self):
        name, ample = "02-size-first", ("--time-limit", "120")
        self.workbook(0, name, "list")
        self.workbook(0, f"workbook answers/{name}/main.c", "start", name)
        self.workbook(0, "Hint 1", "hint", name)
        self.workbook(0, '"draws"', f"answers\\{name}\\main.c", "--report")
        self.workbook(1, "met       It runs without an error", "check", name, *ample)
        shutil.copytree(ROOT / "tests/assignments" / name / "solution", work / "answers" / name, dirs_exist_ok=True)
        self.workbook(0, name, "check", name, *ample)
        self.workbook(0, name, "reset", name)
        self.workbook(1, "met       It runs without an error", "check", name, *ample)

    def test_the_zip_gives_no_solution_away(self):
        self.assertEqual(list(contents.faults(programs.parent)), [])

    def test_a_plain_answer_is_checked(self):
        name, ample = "00-square", ("--time-limit", "120")
        self.workbook(0, name, "start", name)
        shutil.copytree(ROOT / "tests/assignments" / name / "solution", work / "answers" / name, dirs_exist_ok=True)
        self.workbook(0, name, "check", name, *ample)

    def test_a_step_is_ejected_as_on_linux_and_runs_from_its_folder(self):
        self.workbook(0, "is now a project", "eject", "08", "ejected\\here", "--step", "superellipsoid")
        self.assertEqual(on_linux("workbook", "eject", "08", "ejected/there", "--step", "2").returncode, 0)
        self.assertEqual(run("diff", "-r", "--exclude=README.md", "ejected/here", "ejected/there").stdout, "")
        self.assertIn("-lfreeglut -lglew32 -lopengl32", (work / "ejected/here/README.md").read_text())
        self.workbook(0, '"superellipsoid"', "ejected\\here", "--report")

    def test_a_one_file_program_may_load_a_model(self):
        shutil.copy(ROOT / "tests/labs/programs/model_viewer.c", work)
        (work / "square.obj").write_text("v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n")
        result = on_windows("workbook", "model_viewer.c", "--model", "square.obj", "--report")
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertEqual(json.loads(result.stdout)["totals"]["primitives"], 2)

    def test_a_step_may_be_in_cxx(self):
        shutil.copy(ROOT / "tests/workbook/programs/step.cpp", work)
        self.workbook(0, "step.cpp:", "step.cpp", "--report")

    def test_a_plain_program_gets_the_libraries_of_the_zip(self):
        includes = ["<GL/glew.h>", "<GL/freeglut.h>", "<cglm/cglm.h>", "<iostream>", '"stb_image.h"', '"wide.h"']
        (work / "wide.h").write_text("void *used[] = {(void *)glutMainLoop, (void *)stbi_load};\n", "utf-16")
        (work / "plain.cpp").write_text("".join(f"#include {name}\n" for name in includes) +
                                        "int main() { std::cout << glewGetErrorString(0); }\n")
        self.workbook(0, "No error", "plain.cpp")

    def test_an_answer_that_goes_wrong_is_explained(self):
        name = "02-hidden-padding"
        self.workbook(0, name, "start", name, "--answers", ODD_NAME)
        cases = {
            "return missing;": "undeclared",
            "return *(volatile int *)0;": "Access violation",
            "for (;;);": "still running after 1 s",
            'static char line[9999]; for (;;) fwrite(line, 1, 9999, stdout);': "printed more than",
        }
        for body, reason in cases.items():
            (work / ODD_NAME / name / "main.c").write_text(f"#include <stdio.h>\nint main(void) {{ {body} }}\n")
            limit = "1" if "still running" in reason else "120"
            with self.subTest(body):
                self.workbook(1, reason, "check", name, "--answers", ODD_NAME, "--time-limit", limit)

    def test_grading_refuses_without_a_sandbox(self):
        shutil.copytree(ROOT / "tests/assignments/02-size-first/solution", work / "class/ada/02-size-first")
        self.workbook(1, "the sandbox needs Linux", "grade", "class")


class Doctor(unittest.TestCase):
    """`workbook doctor` on the programs in guests/. A comment there marks each line that a finding must name."""

    @classmethod
    def setUpClass(cls):
        cls.folder = work / "мои программы (1)"
        shutil.copytree(Path(__file__).with_name("guests"), cls.folder)
        libraries = [f"-I{programs.parent}/include", f"-L{programs.parent}/lib", "-DGLEW_STATIC", "-DFREEGLUT_STATIC",
                     "-static", "-lglew32", "-lfreeglut_static", "-lopengl32", "-lgdi32", "-lwinmm"]
        for command in (
            [COMPILER, "-g", "triangle.c", "-o", "triangle.exe", *libraries],
            [COMPILER, "triangle.c", "-o", "plain.exe", *libraries],
            [COMPILER.replace("gcc", "g++"), "-g", "-O1", "mesh.cpp", "-o", "mesh.exe", *libraries],
            [COMPILER, "-g", "-shared", "loader.c", "-o", "loader.dll", "-lgdi32"],
            [COMPILER, "-g", "plug_in.c", "-o", "plug_in.exe"],
        ):
            subprocess.run(command, cwd=cls.folder, check=True)

        # The doctor talks to its library through files in the temporary folder, which has the user's name in its path.
        (work / "temp").mkdir()
        variable = ("HKCU\\Environment", "/v", "TMP", "/f")
        run("wine", "reg", "add", *variable, "/d", f"Z:{work}/temp".replace("/", "\\")).check_returncode()
        cls.addClassCleanup(run, "wine", "reg", "delete", *variable)

        # Wine's desktop is slow to start. It would belong to the first program with a window, and be ended with it.
        desktop = cls.enterClassContext(subprocess.Popen(["wine", "winemine.exe"], stderr=subprocess.DEVNULL))
        cls.addClassCleanup(desktop.kill)
        run("xdotool", "search", "--sync", "--name", "WineMine")

    def doctor(self, program, *arguments, options=()):
        return on_windows("workbook", "doctor", *options, f"{self.folder.name}/{program}", *arguments)

    def report(self, program, *arguments, options=()):
        result = self.doctor(program, *arguments, options=["--report", "--seconds", "60", *options])
        return json.loads(result.stdout)

    def line(self, name, mark):
        lines = (self.folder / name).read_text().splitlines()
        (number,) = [i + 1 for i, line in enumerate(lines) if f"/* {mark} */" in line]
        return f"{name}:{number}"

    def assert_finds(self, report, name, source):
        self.assertEqual([(found["id"], found["source"]) for found in report["diagnostics"]], [(name, source)])
        return report["diagnostics"][0]

    def assert_says_once(self, result, status, text):
        self.assertEqual((result.returncode, result.stderr.count(text)), (status, 1), result.stderr)

    def test_a_correct_program_keeps_its_arguments_output_and_status(self):
        arguments = ("two words", "", 'a "quote"', "*", "end\\")
        result, alone = self.doctor("triangle.exe", *arguments), run("wine", self.folder / "triangle.exe", *arguments)
        self.assertEqual((result.returncode, result.stdout), (7, "".join(f"[{word}]" for word in arguments)))
        self.assertEqual(result.stderr, alone.stderr)

    def test_a_report_and_a_screenshot(self):
        report = self.report("triangle", options=["--screenshot", f"{ODD_NAME}.png"])
        self.assertEqual((report["totals"]["primitives"], report["diagnostics"]), (1, []))
        picture = (work / f"{ODD_NAME}.png").read_bytes()
        self.assertEqual(struct.unpack(">II", picture[16:24]), (200, 160))
        self.assertIn(b"\xff", zlib.decompress(picture[picture.index(b"IDAT") + 4:]))  # it is not all black

    def test_a_fault_gets_its_line(self):
        self.assert_finds(self.report("triangle.exe", "count"), "vertices_past_end", self.line("triangle.c", "count"))

    def test_a_call_in_a_class_gets_its_caller(self):
        result = self.doctor("mesh.exe")
        self.assert_says_once(result, 0, self.line("mesh.cpp", "call") + ": glDrawArrays failed")
        self.assert_says_once(result, 0, "in Mesh::draw, which was called from " + self.line("mesh.cpp", "caller"))

    def test_with_no_debug_information_it_gets_its_function(self):
        result = self.doctor("plain.exe", "count")
        self.assert_says_once(result, 7, "draw(): ")
        self.assert_says_once(result, 7, "Compile it with -g")

    def test_a_dll_that_opens_opengl_itself(self):
        report = self.report("plug_in.exe")
        self.assert_finds(report, "not_a_capability", self.line("loader.c", "refused"))
        self.assertEqual(report["calls"]["frame"], {"glClear": 1})

    def test_a_crash_gets_its_line(self):
        for mistake, words in (("no_loader", "no loader has"), ("crash", "Access violation"), ("assert", "Aborted")):
            with self.subTest(mistake):
                (found,) = self.report("triangle.exe", mistake)["diagnostics"]
                self.assertEqual(found["source"], self.line("triangle.c", mistake))
                self.assertIn(words, found["message"])

    def test_a_program_that_a_batch_file_starts(self):
        (self.folder / "go on.bat").write_text('@"%~dp0triangle.exe" %1 %2\n', newline="\r\n")
        result = self.doctor("go on.bat", "count", "two words")
        self.assert_says_once(result, 7, self.line("triangle.c", "count"))
        self.assertEqual(result.stdout, "[count][two words]")

    def test_a_hang_leaves_nothing_behind(self):
        (self.folder / "twice.bat").write_text('@start /b "" "%~dp0plain.exe" hang\n@"%~dp0plain.exe" hang\n',
                                               newline="\r\n")
        result = self.doctor("twice.bat", options=["--report", "--seconds", "5"])
        self.assertIn("last OpenGL call was glEnableVertexAttribArray", result.stderr)
        self.assertEqual(running("plain.exe"), [])
        self.assertNotEqual(running("winemine.exe"), [])
        self.assertEqual(list((work / "temp").iterdir()), [])

    def test_what_cannot_be_examined(self):
        self.assert_says_once(self.doctor("missing.exe"), 2, "There is no program мои программы (1)/missing.exe")
        self.assert_says_once(self.doctor("loader.dll"), 2, "is not a program for Windows")
        self.assert_says_once(self.doctor("triangle.exe", "no_window"), 0, "made no OpenGL context")


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        unittest.main(verbosity=2)
    finally:
        unittest.case.doModuleCleanups()  # unittest leaves them undone when interrupted
