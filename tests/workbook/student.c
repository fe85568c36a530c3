/* The commands of a student, used as a student would use them. */
#include "support/test.h"

#include "platform/files.h"
#include "support/workbook.h"
#include "system/folders.h"
#include "workbook/judge/json.h"

#define ID "01-point-sizes"
#define student(...) workbook(__VA_ARGS__, "--answers", scratch("my answers"))

static const char *answer_file(const char *name) {
    return kept(text_format("%s/%s", scratch("my answers"), name));
}

static const char *begin_with_the_solution(void) {
    folder_remove(answer_file(ID));
    return copy_solution(ID, answer_file(ID));
}

static ProcessResult check(void) {
    return student("check", ID, "--time-limit", "300");
}

TEST(from_the_start_through_a_wrong_try_and_a_hint_to_passing) {
    assert_contains(student("list").output.data, "Next: ./run start 00-square --answers '/");
    assert_int_equal(student("check").status, STATUS_USAGE);
    assert_int_equal(student("start", "01_Point_Sizes").status, 0);
    assert_contains(student("list").output.data, "started  " ID);

    const ProcessResult wrong = check();
    assert_int_equal(wrong.status, 1);
    assert_contains(wrong.output.data, "NOT MET   The sizes come from a second buffer");
    assert_contains(wrong.output.data, "a_position: components 2, type GL_FLOAT, stride 8, offset 0");
    assert_contains(wrong.output.data, "met       One call draws all the points");
    assert_memory_equal(contents(answer_file(ID "/check.png")), "\x89PNG", 4);

    const char *first = student("hint", ID).output.data;
    assert_contains(first, "Hint 1 of 3");
    assert_null(strstr(first, "Hint 2"));
    assert_contains(student("hint", ID).output.data, "Hint 2 of 3");
    assert_contains(student("hint", ID).output.data, "last hint");
    assert_contains(student("hint", ID).output.data, "Hint 3 of 3");

    copy_solution(ID, answer_file(ID));
    const ProcessResult right = student("check", answer_file(ID "/main.c"), "--time-limit", "300");
    assert_int_equal(right.status, 0);
    assert_contains(right.output.data, "Next: ./run start 01-");
    assert_contains(student("list").output.data, "passed   " ID);
    edit_file(answer_file(ID), "points.vert", "= a_size", "= 1.0");
    assert_contains(student("list").output.data, "changed  " ID);
}

TEST(start_never_overwrites_and_reset_keeps_every_old_answer) {
    scratch_text("my answers/" ID "/main.c", "first");
    assert_contains(student("start", ID).output.data, "was not changed");
    assert_string_equal(contents(answer_file(ID "/main.c")), "first");
    assert_int_equal(student("reset", ID).status, 0);
    assert_contains(contents(answer_file(ID "/main.c")), "lab_run");
    scratch_text("my answers/" ID "/main.c", "second");
    assert_int_equal(student("reset", ID).status, 0);
    assert_string_equal(contents(answer_file(ID ".old-1/main.c")), "first");
    assert_string_equal(contents(answer_file(ID ".old-2/main.c")), "second");
    assert_null(strstr(student("hint", ID).output.data, "Hint 2"));
}

TEST(checking_rebuilds_damaged_progress_and_kept_frames) {
    begin_with_the_solution();
    scratch_text("my answers/progress.json", "{\"format\": 1, \"assignm");
    scratch_text("my answers/.expected/" ID "/frames/0/picture.png", "torn");
    assert_contains(student("list").output.data, "is damaged");
    assert_int_equal(student("check", "--time-limit", "300").status, 0);
    assert_contains(student("list").output.data, "passed   " ID);

    const char *newer = "{\"format\": 2, \"later\": true}";
    scratch_text("my answers/progress.json", newer);
    assert_contains(student("hint", ID).errors.data, "newer workbook");
    assert_string_equal(contents(answer_file("progress.json")), newer);
    remove(answer_file("progress.json"));
}

TEST(the_solution_is_run_again_only_for_another_driver) {
    begin_with_the_solution();
    assert_int_equal(check().status, 0);
    const char *kept_report = answer_file(".expected/" ID "/frames/0.json");
    const uint64_t stamp = file_stamp(kept_report);
    assert_int_equal(check().status, 0);
    assert_int_equal(file_stamp(kept_report), stamp);

    if (!strstr(contents(kept_report), "llvmpipe"))
        return;
    setenv("MESA_GL_VERSION_OVERRIDE", "3.3", 1);
    const int status = check().status;
    setenv("MESA_GL_VERSION_OVERRIDE", "2.1", 1);
    const ProcessResult too_old = check();
    unsetenv("MESA_GL_VERSION_OVERRIDE");
    assert_int_equal(status, 0);
    assert_contains(contents(kept_report), "\"3.3\"");
    assert_int_equal(too_old.status, STATUS_NO_OPENGL);
}

TEST(errors_are_told_with_the_students_own_lines) {
    scratch_text("my answers/" ID "/main.c", "int main(void) {\n    return missing;\n}\n");
    assert_contains(check().output.data, "main.c:2:");
    assert_int_equal(path_kind(answer_file(ID "/check.png")), PATH_MISSING);
    scratch_text("my answers/" ID "/main.c", "int main(void) {\n    return 0;\n}\n");
    assert_contains(check().output.data, "without drawing a frame");
    edit_file(begin_with_the_solution(), "points.vert", "= a_size", "= a_sise");
    assert_contains(check().output.data, "points.vert:8");
}

static void wait_for_progress(bool passed) {
    for (int tries = 0; tries < 6000; tries++) {
        Error error;
        cJSON *progress = json_read(answer_file("progress.json"), &error);
        const cJSON *flag = json_get(json_get(json_get(progress, "assignments"), ID), "passed");
        const bool reached = passed ? cJSON_IsTrue(flag) : cJSON_IsFalse(flag);
        cJSON_Delete(progress);
        if (reached)
            return;
        process_sleep(0.05);
    }
    fail_msg("--watch did not notice");
}

TEST(watch_checks_again_on_each_save) {
    edit_file(begin_with_the_solution(), "points.vert", "= a_size", "= 1.0");
    remove(answer_file("progress.json"));
    setenv("TMPDIR", scratch("temporary/"), 1); /* it is about to be killed, and cannot tidy up */
    const char *arguments[] = {WORKBOOK_PROGRAM,   "check", "--watch", "--answers", scratch("my answers"),
                               "--time-limit=300", NULL};
    Error error;
    Process *watcher = process_start(&(ProcessOptions){.arguments = arguments}, &error);
    wait_for_progress(false);
    edit_file(answer_file(ID), "points.vert", "= 1.0", "= a_size");
    wait_for_progress(true);
    process_cancel(watcher);
}

TEST(wrong_usage_names_the_cause) {
    const struct {
        ProcessResult result;
        const char *message;
    } rows[] = {
        {student("start", "01-point-size"), "Did you mean " ID "?"},
        {student("chek"), "Did you mean check?"},
        {student("check", "--wach"), "Did you mean --watch?"},
        {student("start"), "start ID"},
        {student("list", "--csv", "x"), "list does not take --csv"},
        {student("check", "--time-limit", "soon"), "from 0.1 to 3600"},
        {student("check", "02-size-first"), "start 02-size-first"},
        {workbook("list", "--answers"), "--answers DIR"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_contains(rows[i].result.errors.data, rows[i].message);
        assert_int_equal(rows[i].result.status, STATUS_USAGE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_the_start_through_a_wrong_try_and_a_hint_to_passing),
        cmocka_unit_test(start_never_overwrites_and_reset_keeps_every_old_answer),
        cmocka_unit_test(checking_rebuilds_damaged_progress_and_kept_frames),
        cmocka_unit_test(the_solution_is_run_again_only_for_another_driver),
        cmocka_unit_test(errors_are_told_with_the_students_own_lines),
        cmocka_unit_test(watch_checks_again_on_each_save),
        cmocka_unit_test(wrong_usage_names_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
