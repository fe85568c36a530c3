/* The autograder, in a mock of Gradescope's folders. The zip that is run is that of an installed workbook, whose
 * setup.sh has nothing to compile. That of a checkout is only configured. */
#include "support/test.h"

#include "platform/text.h"
#include "support/run.h"
#include "support/workbook.h"
#include "system/folders.h"

#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define ID "01-point-sizes"
#define OTHER_ID "04-ring"

static const char both[] = ID "," OTHER_ID;

static void must(Run run) {
    if (run.status != 0)
        fail_msg("%s%s", run.out, run.err);
}

TEST(a_checkouts_zip_holds_its_source_and_only_the_chosen_assignments) {
    assert_int_equal(workbook("gradescope", both, scratch("source.zip")).status, 0);
    must(run_shell("cd %s && unzip -q ../source.zip && test -x run_autograder && test -x setup.sh && "
                   "cmake -S workbook -B build -G Ninja -DWORKBOOK_TESTS=OFF && ninja -C build -n workbook "
                   "workbook_guest",
                   quoted(scratch("source/"))));
    assert_string_equal(
        run_shell("cd %s && ls -d tests/assignments/*/* labs/*/*/*", quoted(scratch("source/workbook"))).out,
        "labs/01_buffer_objects/assignments/" ID "\nlabs/04_draw_modes/assignments/" OTHER_ID "\n"
        "tests/assignments/" ID "/check.json\ntests/assignments/" ID "/solution\n"
        "tests/assignments/" OTHER_ID "/check.json\ntests/assignments/" OTHER_ID "/solution\n");
    assert_contains(workbook("gradescope", ID, OTHER_ID).errors.data, "does not end in .zip");
    assert_contains(workbook("gradescope", "04-rin", scratch("no.zip")).errors.data, "Did you mean " OTHER_ID);
    assert_int_equal(path_kind(scratch("no.zip")), PATH_MISSING);
}

/* What Gradescope does with the zip. */
static void build_image(void) {
    const char *home = quoted(scratch("autograder/"));
    chmod(scratch(""), 0711);
    setenv("AUTOGRADER", kept(path_absolute(scratch("autograder"))), 1);
    must(run_shell("cmake --install %s --prefix %s", quoted(BUILD_DIR), quoted(scratch("installed"))));
    must(run_shell("%s gradescope " ID "," OTHER_ID " %s --partial --points 20 --time-limit 300",
                   quoted(scratch("installed/bin/workbook")), quoted(scratch("autograder/upload.zip"))));
    folder_remove(scratch("installed"));
    /* With no list of packages, the test installs nothing on this machine. */
    must(run_shell("cd %s && unzip -q upload.zip -d source && cp source/run_autograder . && : >source/packages.txt && "
                   "bash source/setup.sh",
                   home));
}

static const char *new_submission(void) {
    folder_remove(scratch("autograder/submission"));
    folder_remove(scratch("autograder/results"));
    scratch("autograder/results/");
    return scratch("autograder/submission/");
}

static const cJSON *run_autograder(void) {
    run_shell("cd %s && ./run_autograder", quoted(scratch("autograder")));
    return json_parse(contents(scratch("autograder/results/results.json")));
}

/* A right answer, unless it can reach one of these paths. It also leaves a process behind, and tells its number. */
static void hand_in_curious_answer(const char *folder) {
    const char *home = getenv("AUTOGRADER");
    edit_file(copy_solution(ID, folder), "main.c", "#include <lab/lab.h>",
              "#define _XOPEN_SOURCE 700\n#include <lab/lab.h>\n#include <stdio.h>\n#include <unistd.h>");
    const char *code = kept(text_format(
        "if (getuid() == 0 || !access(\"%s/results/results.json\", F_OK) || !access(\"%s/upload.zip\", R_OK) ||"
        "    !access(\"%s/source/workbook/share/workbook/checks/" ID
        "\", F_OK) || !access(\"%s/run_autograder\", W_OK))"
        "    return 9;\n"
        "for (int file = 3; file < 20; file++) if (write(file, \"\", 0) == 0) return 10;\n"
        "const int child = fork(); if (!child) { setsid(); sleep(60); _exit(0); }"
        "FILE *note = fopen(\"%s\", \"w\"); fprintf(note, \"%%d\", child); fclose(note);"
        "return lab_run",
        home, home, home, home, scratch_text("left_behind", "")));
    chmod(scratch("left_behind"), 0666);
    edit_file(folder, "main.c", "return lab_run", code);
}

static void require_root(void) {
    if (geteuid() == 0)
        return;
    if (getenv("CI"))
        fail_msg("Only root can run a hand-in under another account.");
    skip();
}

TEST(the_autograder_grades_and_always_leaves_results) {
    require_root();
    build_image();

    hand_in_curious_answer(kept(text_format("%s/" ID, new_submission())));
    const cJSON *results = run_autograder();
    if (number_at(results, "score") != 10)
        fputs(string_at(results, "tests.0.output"), stderr);
    assert_near(number_at(results, "score"), 10, 0);
    assert_contains(string_at(results, "tests.1.output"), "No answer to this assignment");
    const long left_behind = strtol(contents(scratch("left_behind")), NULL, 10);
    assert_true(left_behind > 0 && kill((pid_t)left_behind, 0) != 0);

    edit_file(copy_solution(ID, scratch("packed/" ID)), "points.vert", "= a_size", "= 10.0");
    must(run_shell("cd %s && cmake -E tar cf %s/work.zip --format=zip " ID, quoted(scratch("packed")),
                   quoted(new_submission())));
    results = run_autograder();
    assert_true(number_at(results, "score") > 0 && number_at(results, "score") < 10);
    assert_contains(string_at(results, "tests.0.output"), "NOT MET");

    new_submission();
    scratch_text("autograder/submission/work.zip", "not an archive");
    assert_contains(string_at(run_autograder(), "tests.0.output"), "work.zip");

    new_submission();
    remove(scratch("autograder/source/workbook/bin/workbook"));
    assert_contains(string_at(run_autograder(), "output"), "needs a look");
}

TEST(an_account_that_can_read_the_hand_ins_is_refused) {
    require_root();
    chmod(scratch(""), 0711);
    copy_solution(ID, scratch("open/someone/" ID));
    chmod(scratch("open"), 0755);
    assert_contains(workbook("grade", scratch("open"), "--user", "nobody").errors.data, "The account nobody can read");
    assert_contains(workbook("grade", scratch("open"), "--user", "root").errors.data, "the permissions of root");
}

int main(void) {
    require_command("unzip");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_checkouts_zip_holds_its_source_and_only_the_chosen_assignments),
        cmocka_unit_test(the_autograder_grades_and_always_leaves_results),
        cmocka_unit_test(an_account_that_can_read_the_hand_ins_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
