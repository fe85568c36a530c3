/* Grading made-up classes: untidy hand-ins, badly behaved ones, odd names, and what the sandbox keeps from them. */
#include "support/test.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "support/workbook.h"
#include "system/folders.h"
#include "system/sandbox.h"

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#define ID "01-point-sizes"
#define CSV_HEAD "\xEF\xBB\xBFstudent," ID ",passed,remarks\r\n"
#define grade(class, ...) workbook("grade", scratch(class), "--csv", scratch("grades.csv"), __VA_ARGS__)

static const char *hand_in(const char *folder) {
    return copy_solution(ID, scratch(folder));
}

/* A right answer that does something first. */
static void hand_in_with_habit(const char *folder, const char *code) {
    edit_file(hand_in(folder), "main.c", "#include <lab/lab.h>",
              "#define _XOPEN_SOURCE 700\n#include <arpa/inet.h>\n#include <lab/lab.h>\n#include <stdio.h>\n"
              "#include <unistd.h>");
    edit_file(scratch(folder), "main.c", "return lab_run", kept(text_format("%s\nreturn lab_run", code)));
}

/* Saves a file again under another name, as UTF-16 or as UTF-8 with a byte-order mark, and with CRLF. */
static void save_on_windows(const char *folder, const char *name, const char *new_name, bool wide) {
    const char *path = kept(text_format("%s/%s", folder, name));
    Text bytes = {0};
    text_add(&bytes, wide ? "\xFF\xFE" : "\xEF\xBB\xBF");
    for (const char *at = contents(path); *at; at++) {
        if (*at == '\n')
            text_append(&bytes, "\r", wide ? 2 : 1);
        text_append(&bytes, (char[]){*at, 0}, wide ? 2 : 1);
    }
    remove(path);
    Error error;
    assert_true(file_write(kept(text_format("%s/%s", folder, new_name)), bytes.data, bytes.length, &error));
    text_free(&bytes);
}

static uint64_t stamp_of_all(const char *path) {
    uint64_t stamp = file_stamp(path);
    FolderEntry *entries;
    Error not_a_folder;
    folder_list(path, &entries, &not_a_folder);
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        stamp = 31 * stamp + stamp_of_all(entries[i].path);
    folder_list_free(entries);
    return stamp;
}

TEST(untidy_hand_ins_grade_like_clean_ones_and_names_stay_text) {
    const char *windows = hand_in("untidy/download/=1+1/Answers/01_Point_Sizes/" ID);
    save_on_windows(windows, "main.c", "Main.C", true);
    save_on_windows(windows, "points.vert", "POINTS.vert", false);
    scratch_text("untidy/download/=1+1/__MACOSX/" ID "/main.c", "not C");
    scratch_text("untidy/__MACOSX/download/._x", "");
    edit_file(hand_in("untidy/download/<script>\"x\"&/" ID), "points.vert", "= a_size", "= 10.0");
    hand_in("untidy/download/a whole clone/workbook/tests/assignments/" ID "/solution");
    scratch_text("untidy/download/a whole clone/workbook/CMakeLists.txt", "");
    scratch("untidy/download/a whole clone/workbook/labs/");
    hand_in("untidy/download/李, Zoë/" ID);
    scratch_text("untidy/download/李, Zoë/" ID ".old-1/main.c", "not C");

    const uint64_t before = stamp_of_all(scratch("untidy"));
    const ProcessResult result =
        grade("untidy", "--junit", scratch("grades.xml"), "--html", scratch("grades.html"), "--time-limit", "300");
    assert_int_equal(result.status, 0);
    assert_int_equal(stamp_of_all(scratch("untidy")), before);
    assert_contains(result.errors.data, "[3/3]");
    const char *csv = contents(scratch("grades.csv"));
    assert_contains(csv, CSV_HEAD "\"<script>\"\"x\"\"&\",0,0,\r\n\"'=1+1\",1,1,\r\n\"a whole clone\",needs a look,0,");
    assert_contains(csv, "\r\n\"李, Zoë\",1,1,\r\n");
    const char *xml = contents(scratch("grades.xml")), *html = contents(scratch("grades.html"));
    assert_contains(xml, "name=\"&#60;script&#62;&#34;x&#34;&#38;\" tests=\"1\" failures=\"1\"");
    assert_contains(xml, "<failure type=\"picture\"");
    assert_contains(xml, "<error type=\"needs-a-look\"");
    assert_contains(html, "NOT MET   The sizes come from a second buffer");
    assert_contains(html, "src=\"data:image/png;base64,iVBORw0KGgo"); /* the PNG signature */
    assert_contains(html, "李, Zoë");
    assert_null(strstr(xml, "<script"));
    assert_null(strstr(html, "<script"));
}

TEST(each_bad_habit_gets_its_reason_and_the_rest_are_graded) {
    static const char *const rows[][3] = {
        {"breeds", "for (int i = 0; i < 30 && fork() > 0; i++) {} sleep(100);", "The program started more than 16"},
        {"crashes", "abort();", "The program crashed"},
        {"eats", "char *volatile p; for (int i = 0; i < 96; i++) memset(p = malloc(1 << 24), 1, 1 << 24); sleep(100);",
         "The program used more than 1024 MB"},
        {"floods", "for (;;) puts(\"again\");", "The program printed more than 4 MB"},
        {"hoards",
         "FILE *f = fopen(strcat(strcpy(malloc(4096), getenv(\"HOME\")), \"/x\"), \"w\");"
         "for (int i = 0; i < 100; i++) fwrite(calloc(1, 1 << 20), 1, 1 << 20, f);",
         "The program wrote more than 64 MB"},
        {"mistypes", "\n#error <script>\x1B[2J\xFF\n", "The compiler stopped"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        hand_in_with_habit(kept(text_format("habits/%s/" ID, rows[i][0])), rows[i][1]);
    hand_in("habits/right/" ID);
    const ProcessResult result = grade("habits", "--html", scratch("habits.html"), "--time-limit", "300");
    assert_int_equal(result.status, 0);
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_contains(result.errors.data, kept(text_format("%s  " ID "  failed: %s", rows[i][0], rows[i][2])));
    assert_contains(contents(scratch("grades.csv")), "\"mistypes\",0,0\r\n\"right\",1,1\r\n");
    const char *html = contents(scratch("habits.html"));
    assert_contains(html, "#error &#60;script&#62;");
    assert_null(strpbrk(html, "\x1B\xFF"));

    hand_in_with_habit("slow/loops/" ID, "for (;;) sleep(1);");
    assert_contains(grade("slow", "--time-limit", "0.2").errors.data, "still running after 0.2 s");
}

/* Each hand-in is right only if its try succeeds, so they all pass without the sandbox and must all fail within it. */
TEST(the_sandbox_hides_files_and_the_network) {
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    assert_int_equal(bind(listener, (struct sockaddr *)&address, size), 0);
    assert_int_equal(getsockname(listener, (struct sockaddr *)&address, &size), 0);
    assert_int_equal(listen(listener, 1), 0);
    setenv("MADE_UP_SECRET", "1", 1);

    hand_in_with_habit(
        "prying/connects/" ID,
        kept(text_format("struct sockaddr_in to = {AF_INET, %d, {htonl(INADDR_LOOPBACK)}};"
                         "if (connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&to, sizeof to)) return 9;",
                         address.sin_port)));
    hand_in_with_habit("prying/includes/" ID,
                       kept(text_format("\n#include \"%s\"\n", scratch_text("instructor/notes.h", "/* private */\n"))));
    hand_in_with_habit("prying/reads/" ID,
                       kept(text_format("if (access(\"%s\", R_OK) && access(\"%s\", R_OK) && access(\"%s\", R_OK) && "
                                        "!getenv(\"MADE_UP_SECRET\")) return 9;",
                                        scratch("instructor/notes.h"), scratch("prying/connects/" ID "/main.c"),
                                        SOURCE_DIR "/tests/assignments/" ID "/solution/main.c")));
    const ProcessResult confined = grade("prying", "--time-limit", "300");
    assert_contains(confined.errors.data, "connects  " ID "  failed: The program stopped with exit status 9");
    assert_contains(confined.errors.data, "includes  " ID "  failed: The compiler stopped");
    assert_contains(confined.errors.data, "reads  " ID "  failed: The program stopped with exit status 9");
    assert_contains(grade("prying", "--time-limit", "300", "--no-sandbox").output.data, "Hand-ins: 3. Passed: 3.");
    close(listener);
}

/* As for an installed workbook, whose solutions and libraries all lie under /usr. /bin/sh stands for a link. */
TEST(system_paths_can_be_hidden_and_named_as_readable) {
    const Sandbox sandbox = {.readable = (const char *[]){"/bin/sh", "/usr/include/stdio.h", NULL},
                             .hidden = (const char *[]){"/usr/include", NULL}};
    const ProcessOptions options = {.arguments = (const char *[]){"/bin/sh", "-c", "ls /usr/include", NULL}};
    Error error;
    Process *process = sandbox_start(&sandbox, &options, &error);
    assert_non_null(process);
    ProcessResult result = sandbox_finish(true, process);
    assert_string_equal(result.errors.data, "");
    assert_string_equal(result.output.data, "stdio.h\n");
    process_result_free(&result);
}

TEST(links_in_a_hand_in_are_not_followed) {
    const char *elsewhere = hand_in("elsewhere");
    assert_int_equal(symlink(elsewhere, scratch("links/folder/" ID)), 0);
    remove(kept(text_format("%s/main.c", hand_in("links/file/" ID))));
    assert_int_equal(symlink(scratch("elsewhere/main.c"), scratch("links/file/" ID "/main.c")), 0);
    assert_int_equal(grade("links", "--only", ID).status, STATUS_FAILURE); /* nothing can be graded */
    const char *csv = contents(scratch("grades.csv"));
    assert_contains(csv, "\"file\",needs a look,0,");
    assert_contains(csv, "\"folder\",needs a look,0,");
    assert_contains(csv, "is a link");
}

TEST(a_sheet_is_filled_over_itself_and_nothing_is_lost) {
    static const char form[] = "Student,ID,SIS Login ID,Section,Lab (7),Quiz (8)\nPoints Possible,,,,20.00,5.00\n"
                               "\"Li, Bo\",1,bo,A,%s,4.00\n";
    hand_in("sheet/Bo Li/" ID);
    const char *before = kept(text_format(form, "3.00")), *sheet = scratch_text("grades.csv", before);
    const ProcessResult unsure = grade("sheet", "--into", sheet);
    assert_int_equal(unsure.status, STATUS_USAGE);
    assert_contains(unsure.errors.data, "Quiz (8)");
    assert_null(strstr(unsure.errors.data, "[1/1]"));
    assert_contains(grade("sheet", "--into", sheet, "--html", sheet).errors.data, "would overwrite the sheet");
    assert_contains(grade("sheet", "--into", sheet, "--separator", ";").errors.data, "keeps its own separator");
    assert_string_equal(contents(sheet), before);

    assert_int_equal(grade("sheet", "--into", sheet, "--column", "lab", "--time-limit", "300").status, 0);
    assert_string_equal(contents(sheet), kept(text_format(form, "20.00")));
    assert_string_equal(contents(scratch("grades.csv.old-1")), before);
}

TEST(what_cannot_be_graded_is_refused_at_once) {
    hand_in("one/someone/" ID);
    scratch_text("grades.csv", "last week's");
    const char *path = kept(text_copy(getenv("PATH") ? getenv("PATH") : ""));
    setenv("PATH", scratch("empty/"), 1);
    const ProcessResult refused = grade("one", "--jobs", "1");
    setenv("PATH", path, 1);
    assert_int_equal(refused.status, STATUS_FAILURE);
    assert_contains(refused.errors.data, "--no-sandbox");

    assert_contains(grade("one/someone", "--jobs", "1").errors.data, "contains answers, not student folders");
    assert_contains(grade("empty", "--jobs", "1").errors.data, "nothing to grade");
    assert_contains(grade("absent", "--jobs", "1").errors.data, "There is no folder");
    assert_contains(grade("one", "--only", "02-size").errors.data, "Did you mean 02-size-first?");
    const ProcessResult unwritable = grade("one", "--html", kept(text_format("%s/no/page.html", scratch("empty"))));
    assert_contains(unwritable.errors.data, "its folder does not exist");
    assert_null(strstr(unwritable.errors.data, "[1/1]"));
    assert_string_equal(contents(scratch("grades.csv")), "last week's");
}

int main(void) {
    require_sandbox();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(untidy_hand_ins_grade_like_clean_ones_and_names_stay_text),
        cmocka_unit_test(each_bad_habit_gets_its_reason_and_the_rest_are_graded),
        cmocka_unit_test(the_sandbox_hides_files_and_the_network),
        cmocka_unit_test(system_paths_can_be_hidden_and_named_as_readable),
        cmocka_unit_test(links_in_a_hand_in_are_not_followed),
        cmocka_unit_test(a_sheet_is_filled_over_itself_and_nothing_is_lost),
        cmocka_unit_test(what_cannot_be_graded_is_refused_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
