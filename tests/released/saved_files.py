"""The files in saved/, which are as release 1.0.0 wrote or read them, still open whole."""

import json
import shutil
import unittest
from pathlib import Path

from support import HERE, WORKBOOK, json_of, output_of, scratch, workbook_with

SAVED = HERE / "saved"


def copy_of_answers() -> Path:
    return Path(shutil.copytree(SAVED / "answers", scratch() / "answers"))


class Progress(unittest.TestCase):
    def test_a_passed_answer_stays_passed_until_it_changes(self) -> None:
        answers = copy_of_answers()
        self.assertRegex(output_of(WORKBOOK, "list", "--answers", answers), r"(?m)^passed +04-ring ")
        with (answers / "04-ring/main.c").open("a") as main:
            main.write("/* a change */\n")
        self.assertRegex(output_of(WORKBOOK, "list", "--answers", answers), r"(?m)^changed +04-ring ")

    def test_the_next_hint_follows_those_that_were_seen(self) -> None:
        hints = output_of(WORKBOOK, "hint", "04-ring", "--answers", copy_of_answers())
        self.assertIn("Hint 2 of", hints)
        self.assertNotIn("Hint 3 of", hints)

    def test_saving_progress_loses_none_of_it(self) -> None:
        answers = copy_of_answers()
        output_of(WORKBOOK, "hint", "05-prism", "--answers", answers)
        before, after = (json.loads((folder / "progress.json").read_text()) for folder in [SAVED / "answers", answers])
        self.assertEqual(after["assignments"], {**before["assignments"], "05-prism": {"hints": 1}})


class Check(unittest.TestCase):
    def test_an_instructors_check_with_every_kind_and_key_is_judged(self) -> None:
        labs, checks = scratch(), scratch()
        (labs / "04_own/assignments/04-ring").mkdir(parents=True)
        (labs / "04_own/assignments/04-ring/task.md").write_text("# An instructor's own ring\n")
        shutil.copytree(SAVED / "answers/04-ring", checks / "04-ring/solution")
        shutil.copy(SAVED / "check.json", checks / "04-ring")

        verdict = json_of(workbook_with(labs, checks), "check", "04-ring", "--json", "--answers", copy_of_answers())
        asked = [requirement["id"] for requirement in json.loads((SAVED / "check.json").read_text())["requirements"]]
        met = [requirement["id"] for requirement in verdict["requirements"] if requirement["state"] == "met"]
        self.assertEqual(met, ["builds", "runs", *asked])


if __name__ == "__main__":
    unittest.main()
