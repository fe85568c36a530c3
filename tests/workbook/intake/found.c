#include "found.h"

#include "platform/containers.h"
#include "support/workbook.h"
#include "system/folders.h"

static Assignment *assignments, *made_up;
static Class class;
static int serial;

const char *text_for(const char *code) {
    if (*code != '@')
        return code;
    if (!code[1])
        return kept(text_format("int main(void) { return %d; }\n", serial++));
    return kept(text_format("const char *shader = \"points.vert\";\n"
                            "int main(void) { return run(%d, &(Lab){.name = \"%s\"}); }\n",
                            serial++, code + 1));
}

static const char *path_in(const char *file) {
    return kept(text_format("%.*s", (int)strcspn(file, "="), file));
}

static const char *text_in(const char *file) {
    return strchr(file, '=') ? text_for(strchr(file, '=') + 1) : "";
}

Text zip_of(const char *const *files) {
    Zip zip = {0};
    for (; *files; files++)
        zip_add_text(&zip, path_in(*files), text_in(*files));
    return zip_finish(&zip);
}

const char *folder_of(const char *const *files) {
    const char *folder = kept(text_format("%d/given", serial++));
    for (; *files; files++) {
        const char *path = kept(text_format("%s/%s", folder, path_in(*files)));
        const char *whole = scratch(path);
        if (!strchr(*files, '='))
            continue;
        FILE *file = fopen(whole, "wb"); /* scratch_text would take a backslash for a slash */
        assert_non_null(file);
        fputs(text_in(*files), file);
        fclose(file);
    }
    return scratch(folder);
}

const char *file_of(const char *name, const Text *bytes) {
    return scratch_bytes(kept(text_format("%d/%s", serial++, name)), bytes->data, bytes->length);
}

static void check_lines(const Text *lines, const char *work_folder) {
    if (!lines->data)
        return;
    assert_null(strstr(lines->data, work_folder));
    assert_null(strpbrk(lines->data, "\x1B\r\xFF"));
    assert_int_equal(lines->data[lines->length - 1], '\n');
}

/* Checks on the way what class.h promises. */
static const char *describe(const char *work_folder) {
    Text text = {0};
    text_append(&text, "", 0);
    for (ptrdiff_t i = 0; i < arrlen(class.students); i++) {
        const Student *student = &class.students[i];
        assert_true(i == 0 || strcmp(student[-1].name, student->name) < 0);
        check_lines(&student->unplaced, work_folder);
        check_lines(&student->remarks, work_folder);
        text_add(&text, "%s%s%s%s", i ? "; " : "", student->name, student->id ? "#" : "",
                 student->id ? student->id : "");
        for (ptrdiff_t j = 0; j < arrlen(student->hand_ins); j++) {
            const HandIn *hand_in = &student->hand_ins[j];
            assert_int_equal(path_kind(kept(text_format("%s/%s", hand_in->folder, hand_in->main_file))), PATH_FILE);
            text_add(&text, " %s:%s", hand_in->assignment->id, hand_in->main_file);
        }
        text_add(&text, "%s", student->unplaced.length ? " ?" : "");
    }
    return kept(text.data);
}

const char *find(const char *path, Asked asked) {
    Error error;
    if (!assignments)
        assert_true(assignments_load(NULL, 1, &assignments, &error));
    if (!made_up)
        made_up = assignments_for_doctor();
    Download download = {
        .path = path,
        .assignments = asked.is_doctor ? made_up : assignments,
        .work_folder = scratch("work"),
        .one_student = asked.one_student,
        .program = asked.unpacker ? asked.unpacker : WORKBOOK_PROGRAM,
        .sandboxed = asked.sandboxed,
        .at_once = 2,
    };
    if (asked.only || asked.is_doctor)
        arrput(download.only, asked.is_doctor ? made_up : assignment_find(assignments, asked.only, &error));
    class_free(&class);
    folder_remove(download.work_folder);
    const bool found = class_find(&class, &download, &error);
    arrfree(download.only);
    assert_int_equal(path_kind(kept(text_format("%s/unpacked", download.work_folder))), PATH_MISSING);
    return found ? describe(download.work_folder) : kept(text_format("error: %s", error.message));
}

const Class *found_class(void) {
    return &class;
}

const Student *found_student(const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(class.students); i++)
        if (strcmp(class.students[i].name, name) == 0)
            return &class.students[i];
    fail_msg("There is no student %s.", name);
    return NULL;
}

const char *found_file(const char *student, const char *name) {
    const HandIn *hand_ins = found_student(student)->hand_ins;
    assert_non_null(hand_ins);
    const char *path = kept(text_format("%s/%s", hand_ins[0].folder, name));
    return path_kind(path) == PATH_FILE ? contents(path) : "";
}

int found_teardown(void **state) {
    (void)state;
    class_free(&class);
    assignments_free(assignments);
    assignments_free(made_up);
    return 0;
}
