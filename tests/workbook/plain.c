/* Answers that are plain programs, graded in the sandbox: each way of showing no frame gets its cause. */
#include "support/test.h"

#include "support/window.h"
#include "support/workbook.h"

#define ID "00-square"

static void hand_in(const char *student, const char *old_text, const char *new_text) {
    edit_file(copy_solution(ID, scratch(kept(text_format("class/%s/" ID, student)))), "main.c", old_text, new_text);
}

/* One student's part of the JUnit file. */
static const char *result_of(const char *student) {
    const char *start = strstr(contents(scratch("grades.xml")), kept(text_format("classname=\"%s\"", student)));
    assert_non_null(start);
    return kept(text_format("%.*s", (int)(strstr(start, "</testsuite>") - start), start));
}

TEST(each_fault_gets_its_cause_on_a_display_of_its_own) {
    display_start();
    /* This answer is right only on another display than the test's, which is 1280 pixels wide. */
    hand_in("right", "    setup();", "    if (glutGet(GLUT_SCREEN_WIDTH) != 1280)\n        setup();");
    hand_in("crashes", "    glUseProgram(program);", "    *(volatile int *)0 = 1;");
    hand_in("hangs", "    setup();", "    unsigned sleep(unsigned);\n    sleep(1000);");
    hand_in("never swaps", "glutSwapBuffers();", "");
    hand_in("misspells", "glutSwapBuffers();", "swap;");
    hand_in("uses the library", "<stdio.h>", "<lab/lab.h>");

    const ProcessResult result =
        workbook("grade", scratch("class"), "--junit", scratch("grades.xml"), "--time-limit", "8");
    assert_int_equal(result.status, 0);
    assert_contains(result.output.data, "1 of 1  right");
    assert_contains(result.output.data, "Passed: 1.");
    if (!strstr(result_of("crashes"), "SEGV")) /* a sanitizer takes the crash before the doctor can */
        assert_contains(result_of("crashes"), "the program crashed: Segmentation fault");
    assert_contains(result_of("hangs"), "has drawn no frame in 8 seconds");
    assert_contains(result_of("never swaps"), "the buffers are never swapped");
    assert_contains(result_of("misspells"), " main.c:");
    assert_null(strstr(result_of("misspells"), "/program/"));
    assert_contains(result_of("uses the library"), "must be a plain program");
}

TEST(the_doctor_stops_the_clock_of_glfw) {
    const char *folder = scratch("clock");
    scratch_text("clock/main.c", contents(SOURCE_DIR "/tests/assignments/" ID "/written-another-way/main.c"));
    edit_file(folder, "main.c", "argc > 1 ? strtof(argv[1], NULL) : 0.5f", "(float)glfwGetTime()");
    const ProcessResult result = workbook("doctor", "--time", "0.625", "--seconds", "60", "--export",
                                          scratch("clock.obj"), scratch("clock/main.c"));
    assert_int_equal(result.status, 0);
    assert_contains(contents(scratch("clock.obj")), "v 0.625 -0.625 ");
}

int main(void) {
    require_sandbox();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_gets_its_cause_on_a_display_of_its_own),
        cmocka_unit_test(the_doctor_stops_the_clock_of_glfw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
