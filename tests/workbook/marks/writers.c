/* The four marks and partial credit, in the terminal, CSV, JUnit, HTML and Gradescope's results. */
#include "made_class.h"

#include "support/run.h"

#define BOM "\xEF\xBB\xBF"

static const MadeStudent mixed[] = {
    {"Ada", NULL, {1, 0.999}, NULL, NULL},
    {"Bo", NULL, {0.25, NO_HAND_IN}, "-x.rar: it has a <password>.\nnotes.txt: it is no source.\n", NULL},
    {"Cy", NULL, {1, 1}, "third.c: no assignment fits.\n", NULL},
    {"Di", NULL, {NOT_JUDGED, NO_HAND_IN}, NULL, "The second try counts.\n"},
    {0},
};

TEST(a_clean_class_has_no_more_columns_than_its_marks) {
    const MadeStudent clean[] = {{"Ada", NULL, {1, 0.5}, NULL, NULL}, {"Bo", NULL, {NO_HAND_IN, 1}, NULL, NULL}, {0}};
    assert_string_equal(written_by(gradebook_write_csv, made_gradebook(clean, 2, false)),
                        BOM "student,first,second,passed\r\n\"Ada\",1,0,1\r\n\"Bo\",,1,1\r\n");
    Gradebook *book = made_gradebook(clean, 2, true);
    book->separator = ';';
    assert_string_equal(written_by(gradebook_write_csv, book),
                        BOM "student;first;second;passed;total\r\n\"Ada\";1;0,5;1;1,5\r\n\"Bo\";;1;1;1\r\n");
}

TEST(what_needs_a_look_is_never_a_number_or_empty) {
    assert_string_equal(written_by(gradebook_write_csv, made_gradebook(mixed, 2, true)),
                        BOM "student,first,second,passed,total,remarks\r\n"
                            "\"Ada\",1,0.99,1,1.99,\r\n"
                            "\"Bo\",0.25,needs a look,0,needs a look,"
                            "\"Needs a look: -x.rar: it has a <password>. notes.txt: it is no source.\"\r\n"
                            "\"Cy\",1,1,2,2,\"Needs a look: third.c: no assignment fits.\"\r\n"
                            "\"Di\",needs a look,,0,needs a look,"
                            "\"first needs a look: The checker stopped. The second try counts.\"\r\n");
}

TEST(every_writer_says_which_files_and_why) {
    GradebookWriter *const writers[] = {gradebook_write_summary, gradebook_write_csv, gradebook_write_junit,
                                        gradebook_write_html};
    for (int columns = 0; columns <= 2; columns++) {
        const Gradebook *book = made_gradebook(mixed, columns, false);
        for (size_t i = 0; i < COUNT_OF(writers); i++) {
            const char *text = written_by(writers[i], book);
            assert_contains(text, "-x.rar: it has a");
            assert_contains(text, "third.c: no assignment fits.");
            assert_contains(text, "The second try counts.");
            assert_int_equal(strstr(text, "The checker stopped.") != NULL, columns > 0);
            assert_int_equal(strstr(text, "4711") != NULL, writers[i] != gradebook_write_csv);
        }
        assert_null(strstr(written_by(gradebook_write_html, book), "<password>"));
    }
}

TEST(junit_counts_agree_with_its_cases) {
    const char *path = scratch_text("grades.xml", written_by(gradebook_write_junit, made_gradebook(mixed, 2, false)));
    const char *script = "import sys, xml.etree.ElementTree as tree\n"
                         "for suite in tree.parse(sys.argv[1]).getroot():\n"
                         "    found = [len(suite.findall('.//' + tag)) for tag in ('testcase', 'failure', 'error', "
                         "'skipped')]\n"
                         "    assert found == [int(suite.get(key)) for key in ('tests', 'failures', 'errors', "
                         "'skipped')]\n"
                         "    print(*found)\n";
    assert_string_equal(run_shell("python3 -c %s %s", quoted(script), quoted(path)).out,
                        "2 1 0 0\n2 1 1 0\n3 0 1 0\n2 0 1 1\n");
}

TEST(gradescope_gets_scores_that_add_up) {
    Gradebook *book = made_gradebook((MadeStudent[]){mixed[0], {0}}, 2, true);
    book->points = 5;
    const cJSON *results = json_parse(written_by(gradebook_write_gradescope, book));
    assert_near(number_at(results, "tests.0.score"), 2.5, 1e-9);
    assert_near(number_at(results, "tests.1.score"), 2.49, 1e-9);
    assert_near(number_at(results, "score"), 4.99, 1e-9);
    assert_contains(string_at(results, "tests.1.output"), FOUND);

    results =
        json_parse(written_by(gradebook_write_gradescope, made_gradebook((MadeStudent[]){mixed[1], {0}}, 2, false)));
    assert_string_equal(string_at(results, "tests.1.name"), "second: needs a look");
    assert_contains(string_at(results, "tests.1.output"), "-x.rar: it has a <password>.");
}

int main(void) {
    require_command("python3");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_clean_class_has_no_more_columns_than_its_marks),
        cmocka_unit_test(what_needs_a_look_is_never_a_number_or_empty),
        cmocka_unit_test(every_writer_says_which_files_and_why),
        cmocka_unit_test(junit_counts_agree_with_its_cases),
        cmocka_unit_test(gradescope_gets_scores_that_add_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
