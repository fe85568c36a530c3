/* Filling the sheets of Moodle and Canvas. Each expected sheet is written out whole, so no other byte may change. */
#include "made_class.h"

#include "platform/files.h"
#include "workbook/grading/into.h"

#include <iconv.h>

#define PASSED "<pre class='workbook'>first: passed</pre>"
#define MOODLE_HEAD \
    "Identifier,\"Full name\",Status,Grade,\"Maximum grade\",\"Grade can be changed\",\"Last modified (grade)\"\n"

typedef struct Filled {
    Text sheet;         /* its data is kept (test.h), and NULL if the sheet was refused */
    const char *report; /* or the error */
} Filled;

static Filled fill_bytes(Text bytes, const char *column, const Gradebook *book) {
    Sheet sheet;
    Text report = {0}, written = {0};
    Error error;
    const bool read = sheet_read(&sheet, scratch_bytes("in.csv", bytes.data, bytes.length), column, &report, &error);
    ptrdiff_t *owners = read ? sheet_match(&sheet, &book->class, &error) : NULL;
    if (owners && into_check_columns(&sheet, owners, book, false, &error)) {
        into_fill(&sheet, owners, book, &report);
        Output output;
        assert_true(output_open(&output, scratch("out.csv"), &error));
        table_write(output.stream, &sheet.table);
        assert_true(output_commit(&output, &error) && file_read(scratch("out.csv"), 1 << 20, &written, &error));
        kept(written.data);
    } else {
        text_add(&report, "%s", error.message);
    }
    free(owners);
    sheet_free(&sheet);
    return (Filled){written, kept(report.data)};
}

static Filled fill(const char *text, const char *column, const Gradebook *book) {
    return fill_bytes((Text){.data = (char *)text, .length = strlen(text)}, column, book);
}

static void assert_filled(Filled filled, const char *expected) {
    assert_string_equal(filled.sheet.data ? filled.sheet.data : filled.report, expected);
}

static void assert_refused(Filled filled, const char *reason) {
    assert_null(filled.sheet.data);
    assert_contains(filled.report, reason);
}

static Text encoded(const char *encoding, const char *text) {
    size_t left = strlen(text), room = 2 * left + 2;
    char *bytes = kept(memory_zeroed(room)), *in = (char *)text, *out = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    return (Text){.data = bytes, .length = (size_t)(out - bytes)};
}

static const MadeStudent three[] = {
    {"Ada", "1", {1, 1}, NULL, NULL},
    {"Bo", "2", {2.0 / 3, NO_HAND_IN}, NULL, NULL},
    {"Cy", "3", {0.99999, 0}, NULL, NULL},
    {0},
};

TEST(moodle_with_every_column_gets_marks_and_feedback) {
    static const char form[] =
        "\xEF\xBB\xBFID,\"Vollständiger Name\",Matrikel,Abteilung,Status,Gruppe,Bewerter/in,Bewertung,Bestwertung,"
        "Bewertungsworkflow,\"Bewertung kann geändert werden\",\"Zuletzt geändert (Abgabe)\",Texteingabe,"
        "\"Zuletzt geändert (Bewertung)\",\"Feedback als Kommentar\"\r\n"
        "Teilnehmer/in11,Eve,1,12,Offen,7,,\"3,00\",\"20,00\",Offen,Ja,-,,\"Montag, 5. Mai 2025, 10:30\",Gut\r\n"
        "Teilnehmer/in1,Ada,2,12,Abgegeben,7,,%s,\"20,00\",Offen,Ja,\"5. Mai 2025, 9:00\",\"a,\r\n\"\"b\"\"\",-,%s\r\n"
        "Teilnehmer/in2,Bo,3,12,Abgegeben,7,,%s,\"20,00\",Offen,Ja,-,5,-,%s\r\n"
        "Teilnehmer/in3,Cy,4,12,Abgegeben,7,,\"1,00\",\"20,00\",Offen,Nein,-,,-,\r\n";
    const char *after = kept(text_format(form, "\"20,00\"", "<p>Schön</p>" PASSED, "\"13,33\"",
                                         "\"<pre class='workbook'>first: not passed<br>  NOT MET   It draws a ring<br>"
                                         "              found     =1+1 &#60;b&#62;&#34;a&#92;&#34;; é, я</pre>\""));
    const Gradebook *book = made_gradebook(three, 1, true);
    const Filled filled = fill(kept(text_format(form, "", "<p>Schön</p>", "\"4,00\"", "")), NULL, book);
    assert_filled(filled, after);
    assert_contains(filled.report, "Eve (ID 11) is in the sheet, but no hand-in");
    assert_contains(filled.report, "Bo (ID 2) has a new mark in place of 4,00");
    assert_contains(filled.report, "Cy (ID 3) has a grade that is locked");
    assert_null(strstr(filled.report, "which is named"));
    assert_contains(fill(MOODLE_HEAD "Participant 1,Eve,Sent,,10,Yes,-\nTotal 2\n", NULL, book).report, "named Ada");
    assert_filled(fill(after, NULL, book), after); /* the feedback is not added twice */
}

TEST(the_encoding_separator_and_line_ends_stay) {
    static const char *const ways[][4] = {
        {"UTF-8", "", ";", "\n"},    {"CP1251", "", ";", "\r\n"}, {"UTF-16LE", "\xEF\xBB\xBF", "\t", "\r\n"},
        {"UTF-16BE", "", ";", "\r"}, {"GBK", "", ";", "\r\n"},    {"KOI8-R", "sep=;\n", ";", "\n"},
    };
    const Gradebook *book = made_gradebook((MadeStudent[]){three[0], {0}}, 1, false);
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        Text sheets[2];
        for (int is_after = 0; is_after < 2; is_after++) {
            char *text = kept(text_format("%sИдентификатор|Полное имя|Статус|Оценка|Шкала|Можно менять|Изменено|Отзыв%s"
                                          "Участник1|Ада|Сдано|%s|\"Не зачтено\n Зачтено\"|Да|-|Ясно%s",
                                          ways[i][1], ways[i][3], is_after ? "Зачтено" : "", is_after ? PASSED : ""));
            for (char *at = strchr(text, '|'); at; at = strchr(at, '|'))
                *at = *ways[i][2];
            sheets[is_after] = encoded(ways[i][0], text);
        }
        const Filled filled = fill_bytes(sheets[0], NULL, book);
        assert_int_equal(filled.sheet.length, sheets[1].length);
        assert_memory_equal(filled.sheet.data, sheets[1].data, sheets[1].length);
    }
}

TEST(marks_are_scaled_and_never_rounded_up_to_full) {
    static const char *const rows[][4] = {
        /* the maximum, and the marks of the three */
        {"100.00", "100.00", "66.67", "99.99"},
        {"5", "5", "3.33", "4.99"},
        {"3", "3", "2", "2.99"},
        {"\"1,000\"", "\"1,000\"", "\"0,667\"", "\"0,999\""},
        {"\"D\nC\nB\nA\"", "A", "B", "B"},
    };
    static const char form[] = "Identifier,Status,Grade,Max,Open,Changed\nParticipant 1,Sent,%s,%s,Yes,'-\n"
                               "Participant 2,Sent,%s,%s,Yes,'-\nParticipant 3,Sent,%s,%s,Yes,'-\n";
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *most = rows[i][0];
        assert_filled(fill(kept(text_format(form, "", most, "", most, "", most)), NULL, made_gradebook(three, 1, true)),
                      kept(text_format(form, rows[i][1], most, rows[i][2], most, rows[i][3], most)));
    }
    const char *empty = kept(text_format(form, "", "6", "", "6", "", "6"));
    assert_filled(fill(empty, NULL, made_gradebook(three, 2, true)),
                  kept(text_format(form, "6", "6", "2", "6", "3", "6")));
    assert_filled(fill(empty, NULL, made_gradebook(three, 2, false)),
                  kept(text_format(form, "6", "6", "0", "6", "0", "6")));
}

TEST(no_mark_is_invented_or_lost) {
    const MadeStudent students[] = {
        {"Ada", "1", {1, NO_HAND_IN}, "a.rar: damaged\n", NULL},
        {"Bo", "2", {NO_HAND_IN, NO_HAND_IN}, NULL, NULL},
        {"Cy", "3", {1, NOT_JUDGED}, NULL, NULL},
        {"Di", "4", {1, 1}, NULL, NULL},
        {0},
    };
    const char *sheet = MOODLE_HEAD "Participant 1,Ada,Sent,7.00,10.00,Yes,-\nParticipant 2,Bo,Sent,8.00,10.00,Yes,-\n"
                                    "Participant 3,Cy,Sent,,10.00,Yes,-\nParticipant 44,Di,Sent,,10.00,Yes,-\n";
    const Filled filled = fill(sheet, NULL, made_gradebook(students, 2, true));
    assert_filled(filled, sheet);
    assert_contains(filled.report, "Ada (ID 1) needs a look");
    assert_contains(filled.report, "Di (ID 4) handed in, but is not in the sheet");
}

TEST(a_groups_number_is_not_taken_for_a_participants) {
    static const char form[] = "Identifier,Name,Status,Group,Grade,Max,Open,Changed\n"
                               "Participant 1,Ada,Sent,Team_B,%s,10,Yes,-\nParticipant 2,Bo,Sent,Team A,%s,10,Yes,-\n"
                               "Participant 3,Cy,Sent,Team A,%s,10,Yes,-\n";
    const MadeStudent groups[] = {{"Team A", "1", {1}, NULL, NULL}, {"Team B", "2", {0}, NULL, NULL}, {0}};
    assert_filled(fill(kept(text_format(form, "", "", "")), NULL, made_gradebook(groups, 1, false)),
                  kept(text_format(form, "0", "10", "10")));
    const MadeStudent other[] = {{"Team A1", "1", {1}, NULL, NULL}, groups[1], {0}};
    assert_filled(fill(kept(text_format(form, "", "", "")), NULL, made_gradebook(other, 1, false)),
                  kept(text_format(form, "0", "", "")));
}

static const char canvas[] = "Student;ID;SIS Login ID;Section;Notes;Lab 1 (501);Lab 12 (502);Lab 6 (503);Final Score\n"
                             ";;;;;Manual Posting;;;\n"
                             "    Points Possible;;;;;10,00;5,00;1,00;(schreibgeschützt)\n"
                             "Okafor, Ada;1;ada;A;3;%s;2,00;;40,00\n"
                             "Li, Bo;2;bo;A;;EX;;;\n"
                             "Li, Bo;3;bo2;A;;%s;;;\n"
                             "Student, Test;9;x;A;;;;;\n";

TEST(canvas_needs_its_column_named_without_doubt) {
    const Gradebook *book = made_gradebook(three, 1, false);
    const char *sheet = kept(text_format(canvas, "", ""));
    assert_refused(fill(sheet, NULL, book), "   6  Lab 1 (501)\n   7  Lab 12 (502)\n   8  Lab 6 (503)\nEach of");
    static const char *const wrong[] = {"Lab", "6", "Final Score", "Notes", "50"};
    for (size_t i = 0; i < COUNT_OF(wrong); i++)
        assert_refused(fill(sheet, wrong[i], book), "does not name exactly one");
    static const char *const right[] = {"lab 1", "Lab 1 (501)", "501", "b 1"};
    for (size_t i = 0; i < COUNT_OF(right); i++)
        assert_filled(fill(sheet, right[i], book), kept(text_format(canvas, "10,00", "0,00")));
    const Filled filled = fill(sheet, "7", book);
    assert_contains(filled.report, "\"Lab 12 (502)\"");
    assert_null(strstr(filled.report, "Test"));
}

TEST(without_ids_only_an_exact_and_unique_name_matches) {
    const MadeStudent folders[] = {{"Ada Okafor", NULL, {1}, NULL, NULL}, {"Li, Bo", NULL, {1}, NULL, NULL}, {0}};
    const char *sheet = kept(text_format(canvas, "", ""));
    assert_filled(fill(sheet, "501", made_gradebook(folders, 1, false)), kept(text_format(canvas, "10,00", "")));
    const MadeStudent near[] = {{"Ada", NULL, {1}, NULL, NULL}, {"ada okafor", NULL, {1}, NULL, NULL}, {0}};
    assert_refused(fill(sheet, "501", made_gradebook(near, 1, false)), "No student who handed in is in");
}

TEST(a_doubtful_sheet_is_refused) {
    Gradebook *book = made_gradebook(three, 1, false);
    assert_refused(fill("", NULL, book), "is not a grading sheet");
    assert_refused(fill("PK\3\4", NULL, book), "takes a CSV file");
    assert_refused(fill(MOODLE_HEAD "Participant 1,Li, Ada,Sent,,10,Yes,-\n", NULL, book), ":2: this row has 8 cells");
    assert_refused(fill(MOODLE_HEAD "Participant 1,\"Ada,Sent,,10,Yes,-\n", NULL, book), ":2: a quotation mark");
    assert_refused(fill(MOODLE_HEAD "Participant 1,Ada,Sent,,,Yes,-\n", NULL, book), "No column");
    assert_refused(fill(MOODLE_HEAD "Participant 10,Ada,Sent,,10,Yes,-\n", NULL, book), "Their IDs differ");
    const char *no_points = "Student,ID,Section,Lab (1),Quiz (2)\nPoints Possible,,,,5\nAda,1,A,,\n";
    assert_refused(fill(no_points, NULL, book), "Choose one with --column");
    assert_refused(fill(no_points, "Lab", book), "is worth no points");
    book->class.system = SYSTEM_CANVAS;
    assert_refused(fill(MOODLE_HEAD "Participant 1,Ada,Sent,,10,Yes,-\n", NULL, book), "are from Canvas");
}

TEST(a_stray_assignment_does_not_halve_the_marks) {
    const MadeStudent students[] = {three[0], three[1], {"Cy", "3", {1, NO_HAND_IN}, NULL, NULL}, {0}};
    const char *sheet = kept(text_format(canvas, "", ""));
    assert_refused(fill(sheet, "501", made_gradebook(students, 2, false)), "second: 1 of 3");
    /* Moodle gives a student another ID in each assignment. */
    const MadeStudent twice[] = {
        {"Ada (1)", "1", {1, NO_HAND_IN}, NULL, NULL}, {"Ada (8)", "8", {NO_HAND_IN, 1}, NULL, NULL}, {0}};
    assert_refused(fill(MOODLE_HEAD "Participant 1,Ada,Sent,,10,Yes,-\n", NULL, made_gradebook(twice, 2, false)),
                   "second: 0 of 1");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moodle_with_every_column_gets_marks_and_feedback),
        cmocka_unit_test(the_encoding_separator_and_line_ends_stay),
        cmocka_unit_test(marks_are_scaled_and_never_rounded_up_to_full),
        cmocka_unit_test(no_mark_is_invented_or_lost),
        cmocka_unit_test(a_groups_number_is_not_taken_for_a_participants),
        cmocka_unit_test(canvas_needs_its_column_named_without_doubt),
        cmocka_unit_test(without_ids_only_an_exact_and_unique_name_matches),
        cmocka_unit_test(a_doubtful_sheet_is_refused),
        cmocka_unit_test(a_stray_assignment_does_not_halve_the_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
