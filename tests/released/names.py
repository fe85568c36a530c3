"""Every name that a release promised is still offered."""

import unittest

import offered
from support import promised


class Names(unittest.TestCase):
    def test_no_row_of_a_list_is_lost(self) -> None:
        for rows_of in offered.QUICK_LISTS:
            with self.subTest(rows_of.__name__):
                self.assertCountEqual(set(promised(rows_of.__name__)) - set(rows_of()), [], "these rows are lost")


if __name__ == "__main__":
    unittest.main()
