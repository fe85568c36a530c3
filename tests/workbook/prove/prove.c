/* Proves an assignment's checks. A "trial" in its check.json is one more answer, with the result that it must get.
 *
 *     prove_assignment ID                   the starter fails, the solution passes, and each trial gets its result
 *     prove_assignment ID --no-trials       only the starter and the solution
 *     prove_assignment ID --trials          only the trials
 *     prove_assignment ID --seeds N         the solution and the right trials pass N different random runs
 *     prove_assignment ID --solution        the solution passes, or is refused if the driver is too old
 */
#include "support/test.h"

#include "platform/containers.h"
#include "support/run.h"
#include "support/workbook.h"
#include "system/folders.h"
#include "workbook/judge/expectation.h"

enum { USUAL_SEEDS = 4 };

static const char *id, *answers, *answer;
static int seeds = USUAL_SEEDS;
static cJSON *check, *verdict;
static const char *verdict_text;

static void read_verdict(ProcessResult result) {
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

static void check_answer(void) {
    read_verdict(workbook("check", id, "--answers", answers, "--json", "--time-limit", "300"));
}

/* A run's values follow from its name, so a copy under another name gets others. The same requirements apply to it. */
static void repeat_run(cJSON *copy, const char *name, const char *options) {
    for (int i = 1; i < seeds; i++) {
        const char *new_name = kept(text_format("%s %d", name, i));
        cJSON_AddStringToObject(json_get(copy, "runs"), new_name, options);
        JSON_EACH (requirement, json_get(copy, "requirements"))
            if (json_holds(json_get(requirement, "runs"), name))
                cJSON_AddItemToArray(json_get(requirement, "runs"), cJSON_CreateString(new_name));
    }
}

static void repeat_random_runs(cJSON *copy) {
    bool any = false;
    JSON_EACH (run, json_get(check, "runs")) {
        if (strchr(run->valuestring, '{')) {
            repeat_run(copy, run->string, run->valuestring);
            any = true;
        }
    }
    if (any || cJSON_IsTrue(json_get(check, "plain")))
        return;
    if (!json_get(copy, "runs"))
        cJSON_AddStringToObject(cJSON_AddObjectToObject(copy, "runs"), "default", "");
    const cJSON *first = json_first(json_get(copy, "runs")); /* the checker adds such a run by itself */
    repeat_run(copy, first->string, kept(text_format("%s --size {300..500}x{300..500}", first->valuestring)));
}

/* Checks against a copy of the assignment that has many random runs. That builds each program only once. */
static void check_with_many_seeds(void) {
    const char *own = scratch(kept(text_format("many/%s/", id))), *own_answers = scratch("many-answers");
    const char *own_answer = kept(text_format("%s/%s", own_answers, id)),
               *path = kept(text_format("%scheck.json", own));
    Error error;
    if (path_kind(path) == PATH_MISSING) {
        cJSON *copy = cJSON_Duplicate(check, true);
        repeat_random_runs(copy);
        copy_solution(id, kept(text_format("%ssolution", own)));
        assert_true(json_write(path, copy, &error));
        cJSON_Delete(copy);
    }
    folder_remove(own_answer);
    assert_true(folder_copy(answer, own_answer, &error));
    read_verdict(workbook("check", id, "--assignments", own, "--answers", own_answers, "--seed",
                          kept(text_format("%d", seeds)), "--json", "--time-limit", "300"));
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
    if (json_number(verdict, "credit", 1) >= 0.5)
        fail_msg("The starter earns half of the credit or more. Give the task's point more weight:%s", verdict_text);
}

static bool has_trial(const char *fails) {
    JSON_EACH (trial, json_get(check, "trials"))
        if (strcmp(json_string(trial, "fails", ""), fails) == 0)
            return true;
    return false;
}

TEST(it_has_a_task_a_picture_hints_and_trials) {
    const char *task = contents(kept(text_format("%s/task.md", answer)));
    assert_contains(task, "](task.png)");
    assert_contains(task, "## What is checked");
    if (path_kind(kept(text_format("%s/task.png", answer))) != PATH_FILE)
        fail_msg("There is no task.png; `./run pictures` makes it.");
    assert_int_equal(cJSON_GetArraySize(json_get(check, "hints")), 3);
    if (!has_trial(""))
        fail_msg("No trial is a right answer that is written in another way.");
    JSON_EACH (requirement, json_get(check, "requirements"))
        if (!has_trial(json_string(requirement, "id", "")))
            fail_msg("No trial fails \"%s\".", json_string(requirement, "id", ""));
}

TEST(the_solution_passes) {
    folder_remove(answer);
    copy_solution(id, answer);
    check_answer();
    assert_passed(true);
    assert_string_equal(json_string(verdict, "warnings", ""), "");
}

TEST(the_solution_passes_for_many_seeds) {
    folder_remove(answer);
    copy_solution(id, answer);
    check_with_many_seeds();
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
    const char *fails = json_string(trial, "fails", NULL);
    if (fails)
        check_answer();
    else
        check_with_many_seeds();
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

    if (strcmp(option, "--seeds") == 0) {
        add_test((struct CMUnitTest)cmocka_unit_test(the_solution_passes_for_many_seeds));
        JSON_EACH (trial, json_get(check, "trials"))
            if (!json_get(trial, "fails"))
                add_trial(trial);
        return;
    }

    if (strcmp(option, "--trials") != 0) {
        add_test((struct CMUnitTest)cmocka_unit_test(the_starter_runs_and_fails));
        add_test((struct CMUnitTest)cmocka_unit_test(it_has_a_task_a_picture_hints_and_trials));
        add_test((struct CMUnitTest)cmocka_unit_test(the_solution_passes));
    }
    if (strcmp(option, "--no-trials") != 0)
        JSON_EACH (trial, json_get(check, "trials"))
            add_trial(trial);
}

int main(int argc, char **argv) {
    Error error = {.message = "Usage: prove_assignment ID [--no-trials | --trials | --solution | --seeds N]"};
    if (argc == 4)
        seeds = (int)strtol(argv[3], NULL, 10);
    id = argc >= 2 && argc <= 4 && seeds > 0 ? argv[1] : NULL;
    check = id ? json_read(kept(text_format("%s/tests/assignments/%s/check.json", SOURCE_DIR, id)), &error) : NULL;
    if (!check) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    answers = scratch("answers");
    answer = kept(text_format("%s/%s", answers, id));

    choose_tests(argc >= 3 ? argv[2] : "");
    const int failed = _cmocka_run_group_tests(id, tests, arrlenu(tests), NULL, NULL);
    arrfree(tests);
    cJSON_Delete(verdict);
    cJSON_Delete(check);
    return failed;
}
