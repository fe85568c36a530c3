/* Proves an assignment's checks. A "trial" in its check.json is one more answer, with the result that it must get.
 *
 *     prove_assignment ID                   the starter fails, the solution passes, and each trial gets its result
 *     prove_assignment ID --no-trials       only the starter and the solution
 *     prove_assignment ID --trials          only the trials
 *     prove_assignment ID --solution        the solution passes, or is refused if the driver is too old
 */
#include "support/test.h"

#include "platform/containers.h"
#include "support/run.h"
#include "support/workbook.h"
#include "system/folders.h"
#include "workbook/judge/expectation.h"

static const char *id, *answers, *answer;
static cJSON *check, *verdict;
static const char *verdict_text;

static void check_answer(void) {
    const ProcessResult result = workbook("check", id, "--answers", answers, "--json", "--time-limit", "300");
    cJSON_Delete(verdict);
    verdict = cJSON_Parse(result.output.data);
    if (!verdict)
        fail_msg("%s", result.errors.data);
    assert_int_equal(result.status, !cJSON_IsTrue(json_get(verdict, "passed")));

    Text text = {0};
    text_add(&text, "\n");
    JSON_EACH (entry, json_get(verdict, "requirements"))
        text_add(&text, "  %s: %s  %s | %s | %s\n", json_string(entry, "id", ""), json_string(entry, "state", ""),
                 json_string(entry, "options", ""), json_string(entry, "expected", ""),
                 json_string(entry, "found", ""));
    JSON_EACH (finding, json_get(verdict, "findings"))
        text_add(&text, "  doctor: %s\n", json_string(finding, "message", ""));
    verdict_text = kept(text.data);
}

static void assert_state(const char *requirement, const char *wanted) {
    JSON_EACH (entry, json_get(verdict, "requirements"))
        if (strcmp(json_string(entry, "id", ""), requirement) == 0 &&
            strcmp(json_string(entry, "state", ""), wanted) == 0)
            return;
    fail_msg("\"%s\" should be %s:%s", requirement, wanted, verdict_text);
}

static void assert_passed(bool wanted) {
    if ((bool)cJSON_IsTrue(json_get(verdict, "passed")) != wanted)
        fail_msg("It should %s:%s", wanted ? "pass" : "fail", verdict_text);
}

TEST(the_starter_runs_and_fails) {
    folder_remove(answer);
    const ProcessResult started = workbook("start", id, "--answers", answers);
    if (started.status != 0)
        fail_msg("%s", started.errors.data);
    check_answer();
    assert_state("builds", "met");
    assert_state("runs", "met");
    assert_passed(false);
}

TEST(it_has_a_task_a_picture_hints_and_a_wrong_answer) {
    const char *task = contents(kept(text_format("%s/task.md", answer)));
    assert_contains(task, "](task.png)");
    assert_contains(task, "## What is checked");
    if (path_kind(kept(text_format("%s/task.png", answer))) != PATH_FILE)
        fail_msg("There is no task.png; `./run pictures` makes it.");
    assert_int_equal(cJSON_GetArraySize(json_get(check, "hints")), 3);
    int wrong_answers = 0;
    JSON_EACH (trial, json_get(check, "trials"))
        wrong_answers += json_get(trial, "fails") != NULL;
    assert_true(wrong_answers > 0);
}

TEST(the_solution_passes) {
    folder_remove(answer);
    copy_solution(id, answer);
    check_answer();
    assert_passed(true);
}

/* The solution, then the files of the folder named after the trial if there is one, then its edits. */
static void make_answer(const cJSON *trial) {
    folder_remove(answer);
    copy_solution(id, answer);
    const char *files = kept(text_format("%s/tests/assignments/%s/%s", SOURCE_DIR, id, json_string(trial, "name", "")));
    Error error;
    if (!keys_are_among(trial, "name fails meets edits", &error) ||
        (folder_exists(files) && !folder_copy(files, answer, &error)))
        fail_msg("%s", error.message);
    if (!folder_exists(files) && !json_first(json_get(trial, "edits")))
        fail_msg("The trial has neither edits nor the folder %s.", files);
    JSON_EACH (edit, json_get(trial, "edits")) {
        const char *parts[3];
        for (int i = 0; i < 3; i++) {
            parts[i] = cJSON_GetStringValue(cJSON_GetArrayItem(edit, i));
            if (!parts[i])
                fail_msg("An edit is [file, old text, new text].");
        }
        edit_file(answer, parts[0], parts[1], parts[2]);
    }
}

static void try_trial(void **state) {
    const cJSON *trial = *state;
    make_answer(trial);
    check_answer();
    const char *fails = json_string(trial, "fails", NULL);
    assert_passed(!fails);
    if (fails)
        assert_state(fails, "unmet");
    JSON_EACH (requirement, json_get(trial, "meets"))
        assert_state(requirement->valuestring, "met");
}

/* The newest assignments need OpenGL 4.1, and their solutions say so. */
static bool driver_is_too_old(void) {
    const char *solution = contents(kept(text_format("%s/tests/assignments/%s/solution/main.c", SOURCE_DIR, id)));
    if (!strstr(solution, ".gl_version = 41"))
        return false;
    return strcmp(string_at(report_of("01_buffer_objects", "--size 64x64"), "gl.version"), "4.1") < 0;
}

TEST(the_check_says_that_the_driver_is_too_old) {
    copy_solution(id, answer);
    const ProcessResult result = workbook("check", id, "--answers", answers);
    assert_int_equal(result.status, 3);
    assert_contains(result.errors.data, "cannot be checked on this machine");
    assert_contains(result.errors.data, "needs OpenGL 4.1");
}

static struct CMUnitTest *tests;

static void add_test(struct CMUnitTest test) {
    arrput(tests, test);
}

static void add_trial(const cJSON *trial) {
    add_test((struct CMUnitTest){json_string(trial, "name", "a trial"), try_trial, .initial_state = (void *)trial});
}

static void choose_tests(const char *option) {
    if (strcmp(option, "--solution") == 0) {
        if (driver_is_too_old())
            add_test((struct CMUnitTest)cmocka_unit_test(the_check_says_that_the_driver_is_too_old));
        else
            add_test((struct CMUnitTest)cmocka_unit_test(the_solution_passes));
        return;
    }

    if (strcmp(option, "--trials") != 0) {
        add_test((struct CMUnitTest)cmocka_unit_test(the_starter_runs_and_fails));
        add_test((struct CMUnitTest)cmocka_unit_test(it_has_a_task_a_picture_hints_and_a_wrong_answer));
        add_test((struct CMUnitTest)cmocka_unit_test(the_solution_passes));
    }
    if (strcmp(option, "--no-trials") != 0)
        JSON_EACH (trial, json_get(check, "trials"))
            add_trial(trial);
}

int main(int argc, char **argv) {
    Error error = {.message = "Usage: prove_assignment ID [--no-trials | --trials | --solution]"};
    id = argc == 2 || argc == 3 ? argv[1] : NULL;
    check = id ? json_read(kept(text_format("%s/tests/assignments/%s/check.json", SOURCE_DIR, id)), &error) : NULL;
    if (!check) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    answers = scratch("answers");
    answer = kept(text_format("%s/%s", answers, id));

    choose_tests(argc == 3 ? argv[2] : "");
    const int failed = _cmocka_run_group_tests(id, tests, arrlenu(tests), NULL, NULL);
    arrfree(tests);
    cJSON_Delete(verdict);
    cJSON_Delete(check);
    return failed;
}
