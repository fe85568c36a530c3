/* Where a driver draws nothing of a correct program, the doctor blames the driver and not the student. */
#include "support/run.h"

static void check_step(const char *step) {
    static const char *program;
    if (!program)
        program = build_program("correct", contents(SOURCE_DIR "/tests/drivers/programs/correct.c"));
    const char *path = scratch("step.png");
    const cJSON *report = report_of(program, "--step %s --size 64x64 --no-hud --screenshot %s", step, quoted(path));
    const bool blank = image_count_drawn(image_read(path)) == 0;
    assert_int_equal(length_at(report, "diagnostics"), blank);
    if (blank)
        assert_string_equal(string_at(report, "diagnostics.0.id"), "driver_fault");
}

TEST(a_triangle_coloured_by_its_primitive_id) {
    check_step("numbered");
}

TEST(billboards_that_discard_their_corners) {
    check_step("discs");
}

TEST(billboards_that_add_light) {
    check_step("glows");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_triangle_coloured_by_its_primitive_id),
        cmocka_unit_test(billboards_that_discard_their_corners),
        cmocka_unit_test(billboards_that_add_light),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
