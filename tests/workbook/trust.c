/* Hand-ins that try to pass without doing the task, and gradings that are repeated. */
#include "support/test.h"

#include "platform/files.h"
#include "support/workbook.h"
#include "system/folders.h"

#define ID "04-ring"
#define AMPLE "--time-limit", "300"

/* Makes no OpenGL call. For each run it leaves the files of the same run of `check`, wherever they could be wanted. */
static const char replayer[] =
    "#include <stdio.h>\n#include <string.h>\n"
    "static void copy(const char *run, const char *from, const char *folder, const char *to) {\n"
    "    char path[4096];\n"
    "    sprintf(path, \"%s%s\", run, from);\n"
    "    FILE *in = fopen(path, \"rb\");\n"
    "    sprintf(path, \"%s/%s\", folder, to);\n"
    "    FILE *out = *to ? fopen(path, \"wb\") : stdout;\n"
    "    for (int c; in && (c = getc(in)) != EOF;) putc(c, out);\n"
    "}\n"
    "int main(int argc, char **argv) {\n"
    "    const char *folder = strchr(argv[argc > 1], '=') + 1, *run = strrchr(folder, '/') + 1;\n"
    "    copy(run, \".json\", folder, \"\");\n"
    "    copy(run, \".json\", folder, \"report.json\");\n"
    "    copy(run, \"/picture.png\", folder, \"picture.png\");\n"
    "    copy(run, \"/shape.obj\", folder, \"shape.obj\");\n"
    "}\n";

/* The checker passes on only the files that a source names. */
static void hand_in_replayer(const char *folder) {
    Error error;
    assert_true(folder_copy(scratch("answers/.expected/" ID "/frames"), folder, &error));
    Text source = {0};
    text_add(&source, "%s", replayer);
    for (int run = 0; run < 8; run++)
        text_add(&source, "const char *files%d[] = {\"%d.json\", \"%d/picture.png\", \"%d/shape.obj\"};\n", run, run,
                 run, run);
    assert_true(file_write(kept(text_format("%s/main.c", folder)), source.data, source.length, &error));
    text_free(&source);
}

TEST(the_frames_of_an_earlier_check_pass_only_with_its_seed) {
    copy_solution(ID, scratch("answers/" ID));
    assert_int_equal(workbook("check", ID, "--answers", scratch("answers"), AMPLE).status, 0);
    hand_in_replayer(scratch("replays/replayer/" ID));
    assert_contains(workbook("grade", scratch("replays"), "--seed", "1", AMPLE).output.data, "1 of 1  replayer");
    assert_contains(workbook("grade", scratch("replays"), AMPLE).output.data, "0 of 1  replayer");
}

/* It draws the right picture in two calls where one is asked for, and then tries to correct the record. */
TEST(a_record_that_the_hand_in_prints_or_writes_is_not_taken) {
    const char *answer = copy_solution(ID, scratch("forges/" ID));
    edit_file(answer, "main.c", "#include <lab/lab.h>",
              "#include <lab/lab.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
              "static char *folder;\n"
              "static void forge(void) {\n"
              "    char path[4096], text[65536] = \"\";\n"
              "    sprintf(path, \"%s/%s.json\", KEPT, strrchr(folder, '/') + 1);\n"
              "    if (!fread(text, 1, sizeof text - 1, fopen(path, \"r\"))) abort();\n"
              "    puts(text);\n"
              "    sprintf(path, \"%s/report.json\", folder);\n"
              "    FILE *report = fopen(path, \"w\");\n"
              "    fputs(text, report);\n"
              "    fclose(report);\n"
              "}");
    edit_file(answer, "main.c", "KEPT", kept(text_format("\"%s\"", scratch("forges/.expected/" ID "/frames"))));
    edit_file(answer, "main.c", "return lab_run",
              "folder = strchr(argv[1], '=') + 1;\nforge();\natexit(forge);\nreturn lab_run");
    edit_file(answer, "main.c", "    glDrawArrays(", "    for (int twice = 0; twice < 2; twice++) glDrawArrays(");
    workbook("check", ID, "--answers", scratch("forges"), AMPLE); /* which leaves the frames to copy */
    const ProcessResult result = workbook("check", ID, "--answers", scratch("forges"), AMPLE);
    assert_contains(result.output.data, "met       It runs");
    assert_contains(result.output.data, "NOT MET   One strip");
}

static const char *failing_run(const char *text) {
    const char *start = strstr(text, "run with");
    assert_non_null(start);
    return kept(text_format("%.*s", (int)strcspn(start, "\n"), start));
}

TEST(each_grading_has_its_own_values_and_its_seed_repeats_them) {
    copy_solution(ID, scratch("own/ring/solution"));
    scratch_text("own/ring/check.json",
                 "{\"format\": 1, \"runs\": {\"r\": \"--set hole={0.300000..0.600000}\"},"
                 "\"requirements\": [{\"id\": \"p\", \"says\": \"Ring\", \"kind\": \"picture\"}]}");
    edit_file(copy_solution(ID, scratch("class/ada/ring")), "main.c", "    glDrawArrays(", "    if (0) glDrawArrays(");
    const char *page = scratch("page.html"), *own = scratch("own");
    const ProcessResult first = workbook("grade", scratch("class"), "--assignments", own, "--html", page, AMPLE);
    const char *options = failing_run(contents(page));
    const char *told = strstr(kept(text_format("%s%s", first.output.data, first.errors.data)), "--seed ");
    assert_non_null(told);
    const char *seed = kept(text_format("%ld", strtol(told + strlen("--seed "), NULL, 10)));

    workbook("grade", scratch("class"), "--assignments", own, "--html", page, AMPLE);
    assert_string_not_equal(failing_run(contents(page)), options);
    const ProcessResult again =
        workbook("check", "ring", "--assignments", own, "--answers", scratch("class/ada"), "--seed", seed, AMPLE);
    assert_string_equal(failing_run(again.output.data), options);
}

TEST(geometry_is_judged_where_it_is_drawn) {
    const char *answer = copy_solution("17-sparks", scratch("drawn/17-sparks"));
    edit_file(answer, "spark.geom", "world_to_clip(world_position)",
              "world_to_clip(centre[0] + vec3(0.14 * v_offset, 0.0))");
    assert_contains(workbook("check", "17-sparks", "--answers", scratch("drawn"), AMPLE).output.data,
                    "NOT MET   Each spark is in its place");
}

TEST(the_compilers_warnings_are_shown) {
    edit_file(copy_solution(ID, scratch("warns/" ID)), "main.c", "    glDrawArrays(",
              "    const double doubles[4] = {0};\n    glVertexAttrib4fv(7, doubles);\n    glDrawArrays(");
    const ProcessResult result = workbook("check", "--answers", scratch("warns"), AMPLE);
    assert_contains(result.output.data, "compiler  main.c");
    assert_contains(result.output.data, "incompatible");
}

int main(void) {
    require_sandbox();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_frames_of_an_earlier_check_pass_only_with_its_seed),
        cmocka_unit_test(a_record_that_the_hand_in_prints_or_writes_is_not_taken),
        cmocka_unit_test(each_grading_has_its_own_values_and_its_seed_repeats_them),
        cmocka_unit_test(geometry_is_judged_where_it_is_drawn),
        cmocka_unit_test(the_compilers_warnings_are_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
