"""moodle.py WORKBOOK CMAKE [FOLDER]: one command takes an untidy Moodle download to its grading worksheet.
The files are left in FOLDER if one is given."""

import csv
import io
import os
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

ID = "01-point-sizes"
SOLUTION = Path(__file__).resolve().parents[2] / "assignments" / ID / "solution"
MAIN, VERT = ((SOLUTION / name).read_bytes() for name in ("main.c", "points.vert"))
RIGHT = {"main.c": MAIN, "points.vert": VERT}
WRONG_VERT = VERT.replace(b"= a_size", b"= 10.0")
IN_CXX = MAIN.replace(b"return lab_run(argc, argv, &(Lab)", b"static const Lab lab = ").replace(
    b"{&step}});", b"{&step}};\nreturn lab_run(argc, argv, &lab);")
FULL, PART, NONE, LOOK = "full", "part", "none", "look"
SKIPPED = 77
Files = dict[str, bytes]


def zip_of(files: Files) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def tar_of(files: Files) -> bytes:
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w:xz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return data.getvalue()


def seven_zip_of(files: Files, cmake: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(content)
        subprocess.run([cmake, "-E", "tar", "cf", "work.7z", "--format=7zip", *files], cwd=folder, check=True)
        return Path(folder, "work.7z").read_bytes()


def in_code_page(folder: str, encoding: str) -> bytes:
    """zipfile writes only ASCII and UTF-8, so a name of the same length is replaced afterwards."""
    name = folder.encode(encoding)
    stand_in = "Q" * len(name)
    return zip_of({f"{stand_in}/{file}": content for file, content in RIGHT.items()}).replace(stand_in.encode(), name)


def with_password(data: bytes) -> bytes:
    marked = bytearray(data)
    for signature, flags_at in ((b"PK\3\4", 6), (b"PK\1\2", 8)):
        marked[data.index(signature) + flags_at] |= 1
    return bytes(marked)


def students(cmake: str) -> list[tuple[str, Files, str]]:
    as_utf16 = MAIN.decode().replace("\n", "\r\n").encode("utf-16")
    in_answers = {f"answers/{ID}/{name}": content for name, content in RIGHT.items()}
    return [
        ("Ann Lee", RIGHT, FULL),
        ("Ann Lee", {"main.c": MAIN, "points.vert": WRONG_VERT}, PART),
        ("Иван Петров", {"лаба.zip": in_code_page("Лабораторная", "cp866")}, FULL),
        ("李明", {"作业.zip": in_code_page("实验一", "gbk")}, FULL),
        ("Seven Zip", {"work.7z": seven_zip_of(RIGHT, cmake)}, FULL),
        ("Nested Tar", {"a.zip": zip_of({"b.tar.xz": tar_of(in_answers)})}, FULL),
        ("Other Name", {"Lab1.c": as_utf16, "POINTS.vert": VERT, "report.pdf": b"%PDF"}, FULL),
        ("In Cxx", {"main.cpp": IN_CXX, "points.vert": VERT}, FULL),
        ("Two Tries", {"main.c": b"int main(void) {}", "main-1.c": MAIN, "points.vert": WRONG_VERT,
                       "points-1.vert": VERT}, FULL),
        ("=Formula", {"main.c": MAIN + b'#error =1+1 <b>"', "points.vert": VERT}, NONE),
        ("Leaves Folder", {"x.zip": zip_of({"../../escaped.c": MAIN})}, LOOK),
        ("Damaged Zip", {"x.zip": zip_of(RIGHT)[:200]}, LOOK),
        ("Has Password", {"x.zip": with_password(zip_of({"main.c": MAIN}))}, LOOK),
        ("Too Large", {"x.zip": zip_of({"main.c": MAIN + bytes(40 << 20)})}, LOOK),
        ("Only Report", {"report.pdf": b"%PDF"}, LOOK),
        ("Only Text", {}, LOOK),
    ]


def write_inputs(folder: Path, rows: list[tuple[str, Files, str]]) -> list[list[str]]:
    download = {"Not Enrolled_999_assignsubmission_file/main.c": MAIN}
    sheet = [["Identifier", "Full name", "Email address", "Status", "Grade", "Maximum Grade", "Grade can be changed",
              "Last modified (submission)", "Online text", "Last modified (grade)", "Feedback comments"]]
    for number, (name, files, _) in enumerate(rows + [("Absent", {}, "")], 101):
        ending = "_" * (number % 2)
        download |= {f"{name}_{number}_assignsubmission_file{ending}/{file}": data for file, data in files.items()}
        if name in ("Only Text", "Seven Zip"):
            download[f"{name}_{number}_assignsubmission_onlinetext/onlinetext.html"] = b"<p>See the forum.</p>"
        sheet.append([f"Participant {number}", name, "a@example.edu", "Submitted for grading", "", "20.00", "Yes",
                      "Monday, 5 May 2025, 10:30 AM", "", "-", ""])
    (folder / "download.zip").write_bytes(zip_of(download))
    with (folder / "worksheet.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(sheet)
    return sheet


def kind_of(grade: str, feedback: str) -> str:
    if not grade:
        return LOOK if "needs a look" in feedback.lower() else feedback
    assert 0 <= float(grade) <= 20 and (float(grade) == 20 or "NOT MET" in feedback), (grade, feedback)
    return {20.0: FULL, 0.0: NONE}.get(float(grade), PART)


def check(workbook: str, cmake: str, folder: Path) -> None:
    rows = students(cmake)
    before = write_inputs(folder, rows)
    (folder / "tmp").mkdir()
    result = subprocess.run(
        [workbook, "grade", "download.zip", "--only", ID, "--partial", "--into", "worksheet.csv", "--csv", "marks.csv",
         "--html", "marks.html", "--time-limit", "300"],
        cwd=folder, env={**os.environ, "TMPDIR": str(folder / "tmp")}, capture_output=True, encoding="utf-8")
    print(result.stderr, result.stdout)
    if "are run in a sandbox, but" in result.stderr and not os.environ.get("CI"):
        sys.exit(SKIPPED)
    assert result.returncode == 0
    assert not list((folder / "tmp").iterdir()) and not list(folder.rglob("escaped.c"))
    assert "Not Enrolled" in result.stdout and "Absent" in result.stdout + result.stderr

    with (folder / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        after = list(csv.reader(file))
    assert after[0] == before[0]
    assert [row[:4] + row[5:10] for row in after] == [row[:4] + row[5:10] for row in before]
    assert [(row[1], kind_of(row[4], row[10])) for row in after[1:]] == [
        *((name, kind) for name, _, kind in rows), ("Absent", "")]
    assert not any("<b>" in row[10] or row[10].startswith("=") for row in after)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        check(sys.argv[1], sys.argv[2], Path(sys.argv[3] if len(sys.argv) > 3 else scratch).resolve())
