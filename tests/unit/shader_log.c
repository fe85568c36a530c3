/* Compile logs in the forms that the vendors write them. */
#include "gfx/shader_log.h"
#include "platform/text.h"
#include "support/test.h"

static void check(const char *log, int number, const char *words) {
    const LogLine error = shader_log_first_error(log);
    assert_int_equal(error.number, number);
    assert_string_equal(kept(text_format("%.*s", error.length, error.words)), words);
}

TEST(each_vendors_place_is_read) {
    check("0:12(5): error: `uv' undeclared\n", 12, "error: `uv' undeclared");
    check("0(7) : error C1008: undefined variable \"uv\"\r\n", 7, "error C1008: undefined variable \"uv\"");
    check("ERROR: 0:3: 'uv' : undeclared identifier\n", 3, "'uv' : undeclared identifier");
}

TEST(an_opening_line_of_prose_is_passed_over) {
    check("Vertex shader failed to compile with the following errors:\n"
          "ERROR: 0:9: error(#143) Undeclared identifier: uv\n"
          "ERROR: error(#273) 1 compilation errors.  No code generated\n",
          9, "error(#143) Undeclared identifier: uv");
}

TEST(a_warning_that_quotes_the_word_error_is_no_error) {
    check("0:4(10): warning: `error' used uninitialized\n0:6(2): error: too few components\n", 6,
          "error: too few components");
    check("WARNING: 0:2: 'error' : unused\nERROR: 0:5: '=' : cannot convert\n", 5, "'=' : cannot convert");
}

TEST(a_log_with_no_place_gives_its_error_or_its_first_line) {
    check("Linking the stages\nerror: main is not defined\n", 0, "error: main is not defined");
    check("Something went wrong\nand more\n", 0, "Something went wrong");
    check("", 0, "");
}

TEST(any_log_gives_a_line_that_lies_within_it) {
    static const char *const pieces[] = {"ERROR: ", "0",     "99999999999", ":",  "(", ")",
                                         " ",       "error", "warning",     "\n", "\r"};
    random_seed(11);
    for (int round = 0; round < 2000; round++) {
        Text log = {0};
        text_append(&log, "", 0);
        for (int left = random_int(0, 12); left > 0; left--)
            text_add(&log, "%s", pieces[random_int(0, COUNT_OF(pieces) - 1)]);
        const LogLine line = shader_log_first_error(log.data);
        assert_true(line.words >= log.data && line.length >= 0 && line.words + line.length <= log.data + log.length);
        assert_true(line.number >= 0);
        text_free(&log);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_vendors_place_is_read),
        cmocka_unit_test(an_opening_line_of_prose_is_passed_over),
        cmocka_unit_test(a_warning_that_quotes_the_word_error_is_no_error),
        cmocka_unit_test(a_log_with_no_place_gives_its_error_or_its_first_line),
        cmocka_unit_test(any_log_gives_a_line_that_lies_within_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
