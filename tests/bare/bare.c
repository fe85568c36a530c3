/* The labs named on the command line, without the tools: each step must draw in a window what it draws with them. */
#include "platform/text.h"
#include "support/window.h"

enum { SIDE = 240, PIXELS = SIDE * SIDE, BLOCK = 4 };

static Image expected;
static bool moves;

static const char *bare_program(const char *lab) {
    return kept(text_format("%s/bare_%s", BARE_DIR, lab));
}

/* A window's samples may lie elsewhere in a pixel than the picture's, so means over small blocks are compared. */
static void block_colour(Image image, int left, int top, double colour[3]) {
    for (int i = 0; i < 3; i++) {
        colour[i] = 0;
        for (int y = top; y < top + BLOCK; y++)
            for (int x = left; x < left + BLOCK; x++)
                colour[i] += image_pixel(image, x, y)[i] / (double)(BLOCK * BLOCK);
    }
}

/* The wire overlay is an aid, which the bare library lacks. It only darkens, so a darker shade of a colour will do. */
static bool is_shade_of(const double shade[3], const double colour[3]) {
    const double factor = fmin(1, (shade[0] + shade[1] + shade[2]) / (colour[0] + colour[1] + colour[2] + 1));
    for (int i = 0; i < 3; i++)
        if (fabs(shade[i] - factor * colour[i]) > 16)
            return false;
    return true;
}

/* In pixels. */
static int count_unlike(Image picture) {
    int count = 0;
    for (int top = 0; top < SIDE; top += BLOCK) {
        for (int left = 0; left < SIDE; left += BLOCK) {
            double with_tools[3], without[3];
            block_colour(expected, left, top, with_tools);
            block_colour(picture, left, top, without);
            count += is_shade_of(with_tools, without) ? 0 : BLOCK * BLOCK;
        }
    }
    return count;
}

/* A step that moves is seen at a time that cannot be chosen, so only the amount that it draws is compared. */
static bool is_as_expected(Image picture) {
    const int drawn = image_count_drawn(picture), should_be = image_count_drawn(expected);
    if (picture.width != SIDE || picture.height != SIDE || drawn < should_be / 2 || drawn > 2 * should_be)
        return false;
    return moves || count_unlike(picture) <= should_be / 10;
}

static void every_step_draws_as_with_the_tools(void **state) {
    const char *lab = *state;
    const cJSON *step = NULL, *steps = json_at(json_parse(run_lab(lab, "--list --json").out), "steps");
    assert_true(cJSON_GetArraySize(steps) > 0);
    cJSON_ArrayForEach(step, steps) {
        const char *options = kept(text_format("--step %s --size %dx%d", string_at(step, "id"), SIDE, SIDE));
        print_message("%s\n", options);
        expected = picture_of(lab, "%s", options);
        assert_true(image_count_drawn(expected) > 0);
        moves = image_difference(expected, picture_of(lab, "%s --time 1", options), 0) > 0;
        app_open(bare_program(lab), "%s", options);
        app_wait_for_picture(is_as_expected);
        const Run run = app_quit();
        assert_int_equal(run.status, 0);
        assert_string_equal(run.err, "");
    }
}

static bool has_turned(Image picture) {
    return image_difference(picture, expected, 10) > PIXELS / 50;
}

TEST(the_mouse_turns_the_camera) {
    app_open(bare_program("05_indexed_solids"), "--step platonic --size %dx%d", SIDE, SIDE);
    expected = app_picture();
    assert_false(has_turned(app_picture()));
    app_do("mousemove 100 100 mousedown 1 mousemove 160 130 mouseup 1");
    app_wait_for_picture(has_turned);
    assert_int_equal(app_quit().status, 0);
}

TEST(an_option_of_the_tools_is_refused) {
    const Run run = run_lab(bare_program("02_interleaved"), "--xray");
    assert_int_equal(run.status, 2);
    assert_contains(run.err, "without the tools");
}

TEST(nothing_of_the_tools_is_linked) {
    const char *symbols = run_shell("nm %s", quoted(bare_program("02_interleaved"))).out;
    assert_contains(symbols, " lab_run\n");
    assert_null(strstr(symbols, " record_"));
    assert_null(strstr(symbols, " doctor_"));
}

int main(int argc, char **argv) {
    int failures = 0;
    for (int i = 1; i < argc; i++) {
        const struct CMUnitTest lab[] = {
            {.name = argv[i], .test_func = every_step_draws_as_with_the_tools, .initial_state = argv[i]}};
        failures += cmocka_run_group_tests(lab, NULL, NULL);
        if (strcmp(argv[i], "05_indexed_solids") != 0)
            continue;
        const struct CMUnitTest window[] = {
            cmocka_unit_test(the_mouse_turns_the_camera),
            cmocka_unit_test(an_option_of_the_tools_is_refused),
            cmocka_unit_test(nothing_of_the_tools_is_linked),
        };
        failures += cmocka_run_group_tests(window, NULL, NULL);
    }
    return argc < 2 || failures > 0;
}
