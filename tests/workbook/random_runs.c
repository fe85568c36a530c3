/* The ranges in a run's options, and the checker's copy of a tessellation control shader. */
#include "support/test.h"

#include "workbook/checker/chance.h"
#include "workbook/checker/levels.h"

static const char *filled(unsigned seed, const char *options) {
    Chance chance = chance_for(seed, "04-ring", "random");
    Error error;
    char *result = chance_fill(&chance, options, &error);
    return result ? kept(result) : NULL;
}

TEST(each_value_of_a_range_comes_about_equally_often_and_no_other) {
    enum { SEEDS = 3000 };
    int whole[5] = {0}, tenths[3] = {0}, houses = 0;
    for (unsigned seed = 0; seed < SEEDS; seed++) {
        char *rest;
        const long number = strtol(filled(seed, "{-2..2} {0.9..1.1} {house|roof}"), &rest, 10);
        const long tenth = lround(10 * strtod(rest, &rest));
        assert_in_range(number + 2, 0, 4);
        assert_in_range(tenth, 9, 11);
        assert_true(strcmp(rest, " house") == 0 || strcmp(rest, " roof") == 0);
        whole[number + 2]++;
        tenths[tenth - 9]++;
        houses += rest[1] == 'h';
    }
    for (int i = 0; i < 5; i++)
        assert_in_range(whole[i], 500, 700);
    for (int i = 0; i < 3; i++)
        assert_in_range(tenths[i], 880, 1120);
    assert_in_range(houses, 1380, 1620);
}

TEST(a_seed_gives_the_same_values_again_and_other_text_stays) {
    assert_string_equal(filled(7, "--set n={0..999999}"), filled(7, "--set n={0..999999}"));
    assert_string_not_equal(filled(7, "--set n={0..999999}"), filled(8, "--set n={0..999999}"));
    assert_string_equal(filled(7, "a {b} {0.50..0.5},{3..3}"), "a {b} 0.50,3");
    assert_string_equal(filled(7, ""), "");
}

TEST(a_wrong_range_is_refused) {
    static const char *const wrong[] = {"{5..1}", "{1..}",    "{..1}",     "{a..b}",        "{1..2",
                                        "{",      "{1e9..1}", "{1..2..3}", "{0.0000001..1}"};
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++)
        assert_null(filled(1, wrong[i]));
}

static const char *copy_of(const char *glsl) {
    return kept(levels_at_constant_indices(glsl).data);
}

static int count_lines(const char *text) {
    int count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

TEST(only_a_statement_that_sets_a_level_at_a_computed_index_changes) {
    static const char *const unchanged[] = {
        "{ gl_TessLevelOuter[2] = 1.0; }",
        "{ float a = gl_TessLevelOuter[i]; }",
        "{ a = gl_TessLevelOuter[i] = 2.0; }",
        "{ // gl_TessLevelOuter[i] = 1.0;\n}",
        "{ if (a) gl_TessLevelInner[i] == 1.0; }",
        "{ for (;; gl_TessLevelOuter[i] = 1.0) {} }",
        "{ gl_TessLevelOuter[i",
    };
    for (size_t i = 0; i < sizeof unchanged / sizeof *unchanged; i++)
        assert_string_equal(copy_of(unchanged[i]), unchanged[i]);
    const char *copy = copy_of("{ if (a) gl_TessLevelInner[b[i]] // why\n =\n f(a, b); else c(); }");
    assert_int_equal(count_lines(copy), 2);
    assert_contains(copy, "gl_TessLevelInner[1] = checker_level; } else c();");
    assert_null(strstr(copy, "gl_TessLevelInner[2]"));
}

TEST(any_text_keeps_its_lines_and_any_options_are_filled_or_refused) {
    static const char *const parts[] = {"gl_TessLevelOuter",
                                        "[i]",
                                        "[",
                                        "]",
                                        "=",
                                        ";",
                                        "(",
                                        ")",
                                        "{",
                                        "}",
                                        "\n",
                                        "//",
                                        "/*",
                                        "*/",
                                        "1",
                                        "..",
                                        "|",
                                        "-",
                                        "\"",
                                        "#"};
    Chance chance = chance_for(1, "", "");
    for (int round = 0; round < 5000; round++) {
        Text text = {0};
        for (int i = 0; i < 12; i++)
            text_add(&text, "%s", parts[chance_between(&chance, 0, round % 2 ? 19 : 10)]);
        assert_int_equal(count_lines(copy_of(text.data)), count_lines(text.data));
        const char *options = filled(1, text.data);
        assert_true(options || strchr(text.data, '{'));
        text_free(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_value_of_a_range_comes_about_equally_often_and_no_other),
        cmocka_unit_test(a_seed_gives_the_same_values_again_and_other_text_stays),
        cmocka_unit_test(a_wrong_range_is_refused),
        cmocka_unit_test(only_a_statement_that_sets_a_level_at_a_computed_index_changes),
        cmocka_unit_test(any_text_keeps_its_lines_and_any_options_are_filled_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
