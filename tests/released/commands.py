"""Each command in promised/commands.txt still ends with its exit status."""

import os
import shutil
import unittest

from support import BIN, HERE, cannot_run, promised, run, scratch


class Commands(unittest.TestCase):
    def test_exit_statuses(self) -> None:
        folder = scratch()
        shutil.copytree(HERE / "saved/answers", folder / "class/student")
        os.environ["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        for status, command in (row.split(maxsplit=1) for row in promised("commands")):
            with self.subTest(command):
                result = run("sh", "-c", command, folder=folder)
                self.assertEqual(result.returncode, int(status), result.stderr)


if __name__ == "__main__":
    if not shutil.which("ffmpeg"):
        cannot_run("it needs ffmpeg")
    unittest.main()
