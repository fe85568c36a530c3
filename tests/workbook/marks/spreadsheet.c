/* LibreOffice opens the CSV, and must find the names as text and the marks as numbers. */
#include "made_class.h"

#include "platform/text.h"
#include "support/run.h"

/* Prints each cell's type and value, and ! before a formula. */
static const char script[] = "import sys, xml.etree.ElementTree as tree\n"
                             "for row in tree.parse(sys.argv[1]).findall('.//{*}table-row')[1:]:\n"
                             "    for cell in row:\n"
                             "        keys = {key.split('}')[1]: value for key, value in cell.attrib.items()}\n"
                             "        shown = '!' * ('formula' in keys) + keys.get('value-type', 'empty') + ':'\n"
                             "        shown += keys.get('value') or ''.join(cell.itertext()).strip()\n"
                             "        print((shown + '|') * int(keys.get('number-columns-repeated', 1)), end='')\n"
                             "    print()\n";

TEST(names_stay_text_and_marks_are_numbers) {
    enum { ENGLISH = 1033, GERMAN = 1031, UTF8 = 76 }; /* LibreOffice's numbers */
    static const int ways[][2] = {{',', ENGLISH}, {';', GERMAN}, {'\t', ENGLISH}};
    const MadeStudent students[] = {
        {"=1+1", NULL, {1, 0.25}, NULL, NULL},
        {"李; \"Zoë\", Ян", NULL, {0.5, NO_HAND_IN}, "a.rar: damaged\n", NULL},
        {"@SUM(1)", NULL, {NO_HAND_IN, 0}, NULL, "=2+2.c counts\n"},
        {0},
    };
    Gradebook *book = made_gradebook(students, 2, true);
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        book->separator = (char)ways[i][0];
        const char *csv = scratch_text("grades.csv", written_by(gradebook_write_csv, book));
        remove(scratch("opened/grades.fods"));
        const Run opened =
            run_shell("soffice -env:UserInstallation=file://%s --headless --infilter=CSV:%d,34,%d,1,,%d "
                      "--convert-to fods --outdir %s %s",
                      quoted(scratch("profile")), ways[i][0], UTF8, ways[i][1], quoted(scratch("opened")), quoted(csv));
        assert_int_equal(opened.status, 0);
        const Run cells =
            run_shell("PYTHONUTF8=1 python3 -c %s %s", quoted(script), quoted(scratch("opened/grades.fods")));
        assert_string_equal(cells.out, "string:'=1+1|float:1|float:0.25|float:1|float:1.25|empty:|\n"
                                       "string:李; \"Zoë\", Ян|float:0.5|string:needs a look|float:0|"
                                       "string:needs a look|string:Needs a look: a.rar: damaged|\n"
                                       "string:'@SUM(1)|empty:|float:0|float:0|float:0|string:'=2+2.c counts|\n");
    }
}

int main(void) {
    require_command("soffice");
    require_command("python3");
    const struct CMUnitTest tests[] = {cmocka_unit_test(names_stay_text_and_marks_are_numbers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
