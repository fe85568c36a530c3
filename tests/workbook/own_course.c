/* A course that knows nothing of the workbook: its own assignment of plain programs, or no assignment at all. */
#include "support/test.h"

#include "support/workbook.h"

#define AMPLE "--time-limit", "120"
#define GLFW_SQUARE SOURCE_DIR "/tests/assignments/00-square/written-another-way/main.c"
#define GLUT_SQUARE SOURCE_DIR "/tests/assignments/00-square/solution/main.c"

static const char check[] =
    "{\"format\": 1, \"plain\": true, \"runs\": {\"any\": \"{0.30..0.60}\"}, \"requirements\": ["
    " {\"id\": \"shape\", \"says\": \"A square\", \"kind\": \"mesh\", \"weight\": 6,"
    "  \"expect\": {\"area\": {\"is\": \"solution\", \"within\": 0.001}}},"
    " {\"id\": \"doctor\", \"says\": \"No findings\", \"kind\": \"doctor\"}]}";

static const char step_in_cxx[] = "#include <lab/lab.h>\n#include <vector>\n"
                                  "static void draw() { lab_fact_number(\"n\", std::vector<int>(3).size()); }\n"
                                  "static const LabStep step = {.id = \"mine\", .draw = draw};\n"
                                  "static const Lab lab = {.name = \"mine\", .steps = {&step}};\n"
                                  "int main(int argc, char **argv) { return lab_run(argc, argv, &lab); }\n";

static void hand_in_squares(void) {
    scratch_text("class/another toolkit/homework 2.c", contents(GLUT_SQUARE));
    scratch_text("class/fixed size/project/src/square.c", contents(GLFW_SQUARE));
    edit_file(scratch("class/fixed size/project/src"), "square.c", "argc > 1 ? strtof(argv[1], NULL) : 0.5f", "0.9f");
}

TEST(a_solution_and_requirements_make_an_assignment) {
    scratch_text("course/square/solution/teacher.c", contents(GLFW_SQUARE));
    scratch_text("course/square/check.json", check);
    hand_in_squares();
    const ProcessResult result = workbook("grade", scratch("class"), "--assignments", scratch("course"), "--partial",
                                          "--csv", scratch("grades.csv"), AMPLE);
    assert_int_equal(result.status, 0);
    assert_null(strstr(result.errors.data, "does not meet"));
    assert_contains(contents(scratch("grades.csv")), "\"another toolkit\",1,1");
    assert_contains(contents(scratch("grades.csv")), "\"fixed size\",0.25,0"); /* it runs, and the doctor is content */
}

TEST(given_files_complete_an_answer_and_a_missing_library_needs_a_look) {
    scratch_text("given/square/check.json", check);
    scratch_text("given/square/given/include/course/size.h", "#define SIZE(text) strtof(text, NULL)\n");
    const char *folders[] = {"given/square/solution", "uses/given", "uses/glad"};
    for (int i = 0; i < 3; i++) {
        scratch_text(kept(text_format("%s/main.c", folders[i])), contents(GLUT_SQUARE));
        edit_file(scratch(folders[i]), "main.c", "<stdio.h>",
                  i < 2 ? "<stdio.h>\n#include <course/size.h>" : "<glad/glad.h>");
    }
    const ProcessResult result = workbook("grade", scratch("uses"), "--assignments", scratch("given"), AMPLE);
    assert_contains(result.output.data, "1 of 1  given");
    assert_contains(result.output.data, "? of 1  glad");
}

TEST(a_solution_that_misses_its_own_requirements_is_reported) {
    copy_solution("04-ring", scratch("slip/ring/solution"));
    scratch_text("slip/ring/check.json",
                 "{\"format\": 1, \"requirements\": "
                 "[{\"id\": \"n\", \"says\": \"Two calls\", \"kind\": \"draws\", \"count\": 2}]}");
    copy_solution("04-ring", scratch("rings/ada/ring"));
    assert_contains(workbook("grade", scratch("rings"), "--assignments", scratch("slip/ring"), AMPLE).errors.data,
                    "does not meet its own requirement: Two calls");

    copy_solution("02-hidden-padding", scratch("preludes/ada/02-hidden-padding"));
    const ProcessResult with_prelude = workbook("grade", scratch("preludes"), AMPLE);
    assert_contains(with_prelude.output.data, "1 of 1  ada");
    assert_null(strstr(with_prelude.errors.data, "does not meet"));
}

TEST(the_doctor_shows_each_program_with_its_findings) {
    scratch_text("any/faulty/main.cpp", contents(SOURCE_DIR "/tests/guests/example/main.cpp"));
    scratch_text("any/fine/lab.c", contents(GLUT_SQUARE));
    scratch_text("any/step in C++/mine.cpp", step_in_cxx);
    const ProcessResult result = workbook("grade", scratch("any"), "--doctor", "--html", scratch("page.html"), AMPLE);
    assert_int_equal(result.status, 0);
    assert_contains(result.output.data, "0 of 1  faulty");
    assert_contains(result.output.data, "1 of 1  fine");
    assert_contains(result.output.data, "1 of 1  step in C++");
    const char *page = contents(scratch("page.html"));
    assert_contains(page, "main.cpp:24: glBindVertexArray failed");
    int pictures = 0;
    for (const char *at = page; (at = strstr(at, "data:image/png")) != NULL; at++)
        pictures++;
    assert_int_equal(pictures, 3);
    assert_int_equal(workbook("grade", scratch("any"), "--doctor", "--only", "04-ring").status, 2);
}

/* As a hand-in from Windows names its shader, after an upload has lost the folders. */
TEST(a_file_is_found_by_its_last_name) {
    static const char *const paths[] = {"shaders/Points.vert", "../shaders/points.vert", "C:\\\\lab\\\\points.vert"};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        const char *answer = copy_solution("01-point-sizes", scratch("moved/01-point-sizes"));
        edit_file(answer, "main.c", "    program = lab_program(",
                  kept(text_format("    if (!fopen(\"%s\", \"r\")) abort();\n    program = lab_program(", paths[i])));
        edit_file(answer, "main.c", "#include <lab/lab.h>", "#include <lab/lab.h>\n#include <stdio.h>");
        assert_int_equal(workbook("check", "01-point-sizes", "--answers", scratch("moved"), AMPLE).status, 0);
    }
}

int main(void) {
    require_sandbox();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_solution_and_requirements_make_an_assignment),
        cmocka_unit_test(given_files_complete_an_answer_and_a_missing_library_needs_a_look),
        cmocka_unit_test(a_solution_that_misses_its_own_requirements_is_reported),
        cmocka_unit_test(the_doctor_shows_each_program_with_its_findings),
        cmocka_unit_test(a_file_is_found_by_its_last_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
