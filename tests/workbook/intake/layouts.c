/* Who the students of a download are, and which of their programs counts. Nothing is compiled. */
#include "found.h"

#include "support/workbook.h"

#define RING "04-ring"
#define PRISM "05-prism"
#define FILE_PLUGIN "_assignsubmission_file"

/* A folder and a zip of it must give the same class. */
static void expect_with(Asked asked, const char *expected, const char *const *files) {
#ifdef WORKBOOK_HAS_LIBARCHIVE
    const Text zip = zip_of(files);
    assert_string_equal(find(file_of("given.zip", &zip), asked), expected);
#endif
    assert_string_equal(find(folder_of(files), asked), expected);
}

#define expect(expected, ...) expect_with((Asked){0}, expected, FILES(__VA_ARGS__))
#define expect_only(id, expected, ...) expect_with((Asked){.only = (id)}, expected, FILES(__VA_ARGS__))

TEST(moodle_with_folders_and_without) {
    expect("Ann Lee#12 04-ring:main.c; Bo#7 04-ring:lab1.cpp; Cy#8 ?", /**/
           "Ann Lee_12" FILE_PLUGIN "/main.c=@" RING, "Ann Lee_12_assignsubmission_onlinetext/onlinetext.html=Hello",
           "Bo_7" FILE_PLUGIN "_/lab1.cpp=@" RING, "Bo_7" FILE_PLUGIN "_/report.pdf=%PDF",
           "Cy_8_assignsubmission_onlinetext_/onlinetext.html=see my site");
    assert_int_equal(found_class()->system, SYSTEM_MOODLE);
    assert_contains(found_student("Cy")->unplaced.data, "online text/onlinetext.html");
    expect(". Kumar#3 04-ring:main.c; Ann_B_2#12 04-ring:my_lab.c; Default group 04-ring:main.c", /**/
           "wrap/Ann_B_2_12" FILE_PLUGIN "_my_lab.c=@" RING, "wrap/Ann_B_2_12" FILE_PLUGIN "_points.vert=hers",
           "wrap/. Kumar_3_" FILE_PLUGIN "_main.c=@" RING, "wrap/Default group" FILE_PLUGIN "_main.c=@" RING);
    assert_string_equal(found_file("Ann_B_2", "points.vert"), "hers");
    assert_string_equal(found_file(". Kumar", "points.vert"), "");
    expect("Participant (1)#1 04-ring:main.c; Participant (2)#2 ?", /**/
           "Participant_1" FILE_PLUGIN "/main.c=@" RING, "Participant_2" FILE_PLUGIN "/a.pdf=x");
    expect("Red team-Ann#1 04-ring:main.c; late ?", /**/
           "Red team-Ann_1" FILE_PLUGIN "/" RING "/main.c=@", "late/notes.txt=x", "grades.csv=x", RING "/main.c=@");
}

TEST(canvas_and_its_renamed_files) {
    expect("anon_aB3dE 04-ring:main.c; doejo#5 04-ring:main-1.c; li2 (6)#6 ?; li2 (7)#7 ?", /**/
           "doejo_LATE_5_100_main.c=@" RING, "doejo_LATE_5_101_points.vert=old", "doejo_LATE_5_205_main-1.c=@" RING,
           "doejo_LATE_5_206_points-1.vert=new", "li2_6_link.html=x", "li2_LATE_7_text.html=x",
           "LATE_anon_aB3dE_300_main.c=@" RING);
    assert_int_equal(found_class()->system, SYSTEM_CANVAS);
    assert_string_equal(found_file("doejo", "points.vert"), "new");
    assert_string_equal(found_file("doejo", "main.c"), "");
    assert_contains(found_student("doejo")->remarks.data, "main-1.c counts and main.c does not: it is the later try");
    /* The number of the attachment decides, and not the name or the order of the digits. */
    expect("a#1 04-ring:main.c", "a_1_99_main-2.c=@" RING, "a_1_100_main.c=@" RING, "a_1_101_points-3.vert=only");
    assert_string_equal(found_file("a", "points.vert"), "only");
    expect("a#1 ?", "a_1_10_main.c=@" RING, "a_1_11_main-1.c=");
    expect("a#1 ?", "a_1_1_main.c=@" RING, "a_1_2_main-1.c=@" PRISM, "a_1_3_points.vert=1", "a_1_4_points-1.vert=2");
    expect("ann_2024_1_lab 04-ring:ann_2024_1_lab.c; bob_2024_1_lab 04-ring:bob_2024_1_lab.c", /**/
           "ann_2024_1_lab.c=@" RING, "bob_2024_1_lab.c=@" RING);
    expect("lab_1_7_ann ?; lab_1_8_bob ?", "lab_1_7_ann/x=", "lab_1_8_bob/x=");
    expect("ann 04-ring:lab_1_2_a.c; bob", "ann/lab_1_2_a.c=@" RING, "bob/");
}

TEST(github_classroom) {
#define REPOSITORY "00-square-submissions/00-square-"
    expect("ann 00-square:src/app.cpp; bo-b ?; cy 00-square:main.c", /**/
           REPOSITORY "ann/src/app.cpp=@", REPOSITORY "ann/shaders/a.vert=hers", REPOSITORY "ann/.git/x/main.c=@",
           REPOSITORY "ann/build/CMakeFiles/3.25/CMakeCCompilerId.c=@", REPOSITORY "ann/lib/glfw/examples/gears.c=@",
           REPOSITORY "bo-b/README.md=x", REPOSITORY "cy/CMakeLists.txt=", REPOSITORY "cy/labs/04/" RING "/main.c=@",
           REPOSITORY "cy/tests/" PRISM "/main.c=@", REPOSITORY "cy/answers/00-square/main.c=@");
    assert_int_equal(found_class()->system, SYSTEM_CLASSROOM);
    assert_string_equal(found_file("ann", "shaders/a.vert"), "hers");
    expect("ann 04-ring:main.c 05-prism:main.c", "a-submissions/a-ann/main.c=@" RING,
           "b-submissions/b-ann/main.c=@" PRISM);
}

TEST(groups_and_wrappers_are_not_students) {
    expect("ann 04-ring:main.c", "ann/" RING "/main.c=@");
    expect("ann 04-ring:main.c 05-prism:main.c", "ann/week 1/" RING "/main.c=@", "ann/week 2/" PRISM "/main.c=@");
    expect("ann 04-ring:main.c", "hand-ins/ann/" RING "/main.c=@");
    expect("ann 04-ring:main.c; bob 05-prism:main.c", "x/y/ann/" RING "/main.c=@", "x/y/bob/" PRISM "/main.c=@");
    expect("ann 04-ring:main.c; bob ?", "x/ann/main.c=@" RING, "x/bob/a.pdf=x", "x/notes.txt=x");
    expect("ann (ИУ7-51) 04-ring:main.c; ann (ИУ7-52) 04-ring:main.c; bob 04-ring:main.c", /**/
           "ИУ7-51/ann/" RING "/main.c=@", "ИУ7-51/bob/answers/" RING "/main.c=@", "ИУ7-52/ann/main.c=@" RING);
    expect("ann 04-ring:main.c; bob 05-prism:main.c; late 04-ring:main.c", /**/
           "Group A/ann/" RING "/main.c=@", "Group A/bob/" PRISM "/main.c=@", "late/" RING "/main.c=@");
    expect("ann 04-ring:main.c 05-prism:main.c; bob 04-ring:main.c 05-prism:main.c", /**/
           RING "/ann/main.c=@", RING "/bob/main.c=@", PRISM "/ann/main.c=@", PRISM "/bob/main.c=@");
    expect("Lee group 5 04-ring:main.c; bob ?; cy 04-ring:main.c", /**/
           "Lee group 5/lee/main.c=@" RING, "bob/" RING "/red/main.c=@", "bob/" RING "/blue/main.c=@",
           "cy/main.c=@" RING);
    expect("late 04-ring:main.c; x ?", "x/s-1/main.c=@" RING, "x/s-2/main.c=@" RING, "late/" RING "/main.c=@");
    /* A doubtful folder is a student's, and none of its answers is picked. */
    expect("late 04-ring:main.c; x ?", "x/ann/" RING "/main.c=@", "x/bob/more/" RING "/main.c=@",
           "late/" RING "/main.c=@");
    expect("ann ?; bob ?", "ann/old/" RING "/main.c=@", "ann/new/" RING "/main.c=@", "bob/v1/main.c=@" RING,
           "bob/v2/main.c=@" RING);
    expect("ann 04-ring:ann.c; bob ?; cy ?", "ann.c=@04-ring", "ann_points.vert=hers", "bob.pdf=x",
           "cy.zip=", "list.csv=");
    assert_string_equal(found_file("ann", "points.vert"), "hers");
    expect("ann ?; bob ?", "ann.c=@" RING, "bob.c=@" RING, "points.vert=whose?");
}

TEST(one_students_work_is_refused_unless_it_is_asked_for) {
    const char *const *const layouts[] = {FILES(RING "/main.c=@"), FILES("main.c=@04-ring", "points.vert="),
                                          FILES("answers/" RING "/main.c=@")};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        assert_contains(find(folder_of(layouts[i]), (Asked){0}), "contains answers, not student folders");
        expect_with((Asked){.one_student = "me"}, "me 04-ring:main.c", layouts[i]);
    }
    const char *file = scratch_text("alone/lab1.c", text_for("@" RING));
    assert_string_equal(find(file, (Asked){.one_student = "me"}), "me 04-ring:lab1.c");
}

TEST(names_never_merge) {
    expect("Ann 04-ring:main.c; Zoë 04-ring:main.c; Zoë (2) 04-ring:main.c; Zoë (3) 05-prism:main.c; ann ?", /**/
           "Ann/main.c=@" RING, "ann/x=", "Zoe\xCC\x88/main.c=@" RING, "Zoë (2)/main.c=@" RING, "Zoë/main.c=@" PRISM);
    expect("a\xEF\xBF\xBD ?; a\xEF\xBF\xBD (2) ?", "a\x01/x=", "a\x02/x=");
    expect("Nguyễn; Андрей; が; 한", "Nguye\xCC\x82\xCC\x83n/", "Андреи\xCC\x86/", "か\xE3\x82\x99/",
           "\xE1\x84\x92\xE1\x85\xA1\xE1\x86\xAB/");
}

TEST(names_in_code_pages) {
    /* The bytes are from Python's codecs. The second byte of the last character in GBK is that of a backslash. */
    expect("Иванов Пётр 04-ring:main.c; Ли ?", "\x88\xA2\xA0\xAD\xAE\xA2 \x8F\xF1\xE2\xE0\\" RING "\\main.c=@",
           "\x8B\xA8/x=");
    expect("张伟 ?; 王小乗 ?; 郑英 ?", "\xD5\xC5\xCE\xB0/x=", "\xD6\xA3\xD3\xA2/x=", "\xCD\xF5\xD0\xA1\x81\\/x=");
    expect("José ?; Müller ?; Иванов ?; Лев ?; 李明 ?", /**/
           "Jos\x82/x=", "M\x81ller/x=", "\x88\xA2\xA0\xAD\xAE\xA2/x=", "Лев/x=", "\xC0\xEE\xC3\xF7/x=");
}

#define ANN "Ann_1" FILE_PLUGIN "/"

TEST(what_names_the_assignment) {
    expect("Ann#1 04-ring:a.c 05-prism:b.c", ANN "a.c=@" RING, ANN "b.c=@" PRISM);
    expect("Ann#1 ?", ANN "main.c=@");
    expect_only(RING, "Ann#1 04-ring:main.c", ANN "main.c=@");
    expect("Ann#1 00-square:lee_00_Square.c", ANN "lee_00_Square.c=@");
    expect("Ann#1 00-square:a.c", ANN "a.c=// for 00-square\nint main() {}");
    expect("Ann#1 01-point-sizes:a.c", ANN "a.c=@", ANN "task.md=# Give each point its own size\r\nMore.");
    expect("Ann#1 00-square:a.c",
           kept(text_format(ANN "a.c=%s", contents(SOURCE_DIR "/labs/00_first_program/assignments/00-square/main.c"))));
    expect("Ann#1 04-ring:a.c", ANN "a.c=/* .name = \"" PRISM "\" */ int main() { l.name\n= \"" RING "\"; }");
    expect_with((Asked){.is_doctor = true}, "Ann#1 doctor:x.cpp", FILES(ANN RING "/x.cpp=@" PRISM));

    const char *folder = folder_of(FILES("ann/"));
    Text wide = {0};
    text_add(&wide, "\xFF\xFE");
    for (const char *at = text_for("@" RING); *at; at++)
        text_append(&wide, (char[]){*at, 0}, 2);
    FILE *file = fopen(kept(text_format("%s/ann/Lab.CPP", folder)), "wb");
    assert_non_null(file);
    fwrite(kept(wide.data), 1, wide.length, file);
    fclose(file);
    assert_string_equal(find(folder, (Asked){0}), "ann 04-ring:Lab.CPP");
}

TEST(a_disagreement_needs_a_look) {
    expect("Ann#1 ?", ANN RING "/main.c=@" PRISM);
    assert_contains(found_student("Ann")->unplaced.data, "it is for 04-ring, but its text says 05-prism");
    expect_only(RING, "Ann#1 05-prism:main.c ?", ANN "main.c=@" PRISM);
    expect_only(RING, "Ann#1 05-prism:main.c", ANN PRISM "/main.c=@" PRISM);
    expect_only(RING, "Ann#1 05-prism:main.c ?", ANN PRISM "/main.c=@" PRISM, ANN "my code.pdf=");
    expect("Ann#1 05-prism:main.c ?", ANN "main.c=@" PRISM, ANN "ring.c.txt=@" RING);
    expect_only(RING, "Ann#1 04-ring:a.c 05-prism:b.c", ANN "a.c=@" RING, ANN "b.c=@" PRISM);
}

TEST(which_of_several_programs_counts) {
    expect("Ann#1 04-ring:main (10).c", ANN "main (2).c=@" RING, ANN "main (10).c=@" RING, ANN "main.c=@" RING,
           ANN "points.vert=old", ANN "points (1).vert=new");
    assert_string_equal(found_file("Ann", "points.vert"), "new");
    expect("Ann#1 04-ring:b.c", ANN RING "/a.c=@", ANN RING " (2)/b.c=@");
    expect("Ann#1 04-ring:a.c", ANN RING "/a.c=@", ANN "backup/" RING "/b.c=@");
    expect("Ann#1 04-ring:main.c", ANN RING "/main.c=@", ANN RING "/experiment.c=@", ANN RING ".old-1/main.c=@");
    expect("Ann#1 04-ring:a.c", ANN "x/a.c=int main() {} // " RING, ANN "y/b.c=int main() {} // " RING);
    expect("Ann#1 ?", ANN "lab1.c=@" RING, ANN "lab1_fixed.c=@" RING);
    assert_contains(found_student("Ann")->unplaced.data, "not clear which counts: lab1.c, lab1_fixed.c");
    expect_only(RING, "Ann#1 ?", ANN "task-1.c=@", ANN "task-2.c=@");
    const char *starter = contents(SOURCE_DIR "/labs/01_buffer_objects/assignments/01-point-sizes/main.c");
    const char *untouched = kept(text_format(ANN "01-point-sizes/main.c=%s", starter));
    expect("Ann#1 01-point-sizes:mine.c", untouched, ANN "01-point-sizes/mine.c=@01-point-sizes");
    expect("Ann#1 ?", untouched, ANN "mine.c=@01-point-sizes");
}

TEST(an_answer_gets_its_own_files) {
    expect("Ann#1 04-ring:p/main.cpp", ANN "p/main.cpp=@" RING, ANN "shaders/points.vert=hers",
           ANN "p/x64/Debug/p.obj=x", ANN "x64/Debug/points.vert=stale");
    assert_string_equal(found_file("Ann", "shaders/points.vert"), "hers");
    assert_string_equal(found_file("Ann", "x64/Debug/points.vert"), "");
    expect("Ann#1 04-ring:main.c", ANN "main.c=@" RING, ANN "shaders/" RING "/points.vert=hers");
    assert_string_equal(found_file("Ann", "shaders/" RING "/points.vert"), "hers");
    expect("Ann#1 04-ring:main.c 05-prism:main.c", ANN "a/main.c=@" RING, ANN "b/main.c=@" PRISM,
           ANN "b/points.vert=b");
    assert_string_equal(found_file("Ann", "b/points.vert"), "");
    expect_only(RING, "Ann#1 04-ring:a.c", ANN "a.c=int main() { f(\"p-1.vert\", \"p-2.vert\", \"img/Wall.png\"); }",
                ANN "p-1.vert=1", ANN "p-2.vert=2", ANN "wall-1.png=wall", ANN "util.c=old", ANN "util-1.c=new");
    assert_string_equal(found_file("Ann", "p-1.vert"), "1");
    assert_string_equal(found_file("Ann", "p-2.vert"), "2");
    assert_string_equal(found_file("Ann", "wall.png"), "wall");
    assert_string_equal(found_file("Ann", "util.c"), "");
}

TEST(only_an_empty_folder_is_not_handed_in) {
    expect("a; b; c ?; d ?; e ?; f 04-ring:main.c ?; g 04-ring:main.c ?; h ?; i 04-ring:main.c", /**/
           "a/", "b/" RING "/.DS_Store=", "c/points.vert=", "d/.vs/x=", "e/x64/Debug/e.exe=",    /**/
           "f/" RING "/main.c=@", "f/" PRISM "/points.vert=", "g/" RING "/main.c=@",
           "g/lab5/points.vert=", "h/CMakeLists.txt=", "h/labs/" RING "/main.c=@", "i/" RING "/main.c=@",
           "i/report.pdf=", "i/shots/a.png=");
    assert_contains(found_student("c")->unplaced.data, "Found: points.vert.");
    assert_contains(found_student("f")->unplaced.data, "for 05-prism. Found: 05-prism/points.vert.");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moodle_with_folders_and_without),
        cmocka_unit_test(canvas_and_its_renamed_files),
        cmocka_unit_test(github_classroom),
        cmocka_unit_test(groups_and_wrappers_are_not_students),
        cmocka_unit_test(one_students_work_is_refused_unless_it_is_asked_for),
        cmocka_unit_test(names_never_merge),
        cmocka_unit_test(names_in_code_pages),
        cmocka_unit_test(what_names_the_assignment),
        cmocka_unit_test(a_disagreement_needs_a_look),
        cmocka_unit_test(which_of_several_programs_counts),
        cmocka_unit_test(an_answer_gets_its_own_files),
        cmocka_unit_test(only_an_empty_folder_is_not_handed_in),
    };
    return cmocka_run_group_tests(tests, NULL, found_teardown);
}
