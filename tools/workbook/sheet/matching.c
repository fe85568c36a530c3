#include "workbook/sheet/matching.h"

#include "platform/containers.h"

#include <ctype.h>

typedef struct Matching {
    const Sheet *sheet;
    const Entry *entries;
    ptrdiff_t *owners;
} Matching;

static void claim(Matching *matching, ptrdiff_t entry, ptrdiff_t student) {
    ptrdiff_t *owner = &matching->owners[entry];
    *owner = *owner == NO_STUDENT || *owner == student ? student : SEVERAL_STUDENTS;
}

static const char *skip_punctuation(const char *text) {
    while (*text && (unsigned char)*text < 0x80 && !isalnum((unsigned char)*text))
        text++;
    return text;
}

/* Moodle drops and changes punctuation when it makes a folder's name. */
static bool is_same_but_for_punctuation(const char *first, const char *second) {
    for (;; first++, second++) {
        first = skip_punctuation(first);
        second = skip_punctuation(second);
        if (*first != *second || !*first)
            return *first == *second;
    }
}

static bool is_called(const Student *student, const char *name) {
    char *own = text_copy(student->name), *suffix = text_format(" (%s)", student->id); /* if two share the name */
    if (text_ends_with_ignoring_case(own, suffix))
        own[strlen(own) - strlen(suffix)] = '\0';
    const bool is_same = *skip_punctuation(name) && is_same_but_for_punctuation(own, name);
    free(suffix);
    free(own);
    return is_same;
}

static bool is_a_participant(const Matching *matching, const Student *student) {
    for (ptrdiff_t i = 0; i < arrlen(matching->entries); i++)
        if (strcmp(matching->entries[i].id, student->id) == 0 && is_called(student, matching->entries[i].name))
            return true;
    return false;
}

/* The column in which the sheet names groups that handed in, if any did. It stands shortly before the marks. */
static int find_group_column(const Matching *matching, const Class *class) {
    const int marks = matching->sheet->marks.column;
    for (int column = marks - 2 > 2 ? marks - 2 : 2; column < marks; column++)
        for (ptrdiff_t i = 0; i < arrlen(class->students); i++) {
            const Student *student = &class->students[i];
            if (!student->id || is_a_participant(matching, student))
                continue;
            for (ptrdiff_t j = 0; j < arrlen(matching->entries); j++)
                if (is_called(student, row_text(matching->entries[j].row, column)))
                    return column;
        }
    return NO_COLUMN;
}

/* Newer Moodles give a group one folder, with the group's name and the group's number. A participant may have that
 * number too, so it must not be looked up among theirs. */
static void match_group(Matching *matching, const Student *group, ptrdiff_t place, int group_column) {
    const char *name = NULL;
    for (ptrdiff_t i = 0; i < arrlen(matching->entries); i++) {
        const char *other = row_text(matching->entries[i].row, group_column);
        if (is_called(group, other)) /* where it fits two groups, such as 1.1 and 11, only the exact name counts */
            name = !name || strcmp(name, other) == 0 ? other : group->name;
        if (name == group->name)
            break;
    }
    for (ptrdiff_t i = 0; name && i < arrlen(matching->entries); i++)
        if (strcmp(row_text(matching->entries[i].row, group_column), name) == 0)
            claim(matching, i, place);
}

static void match_id(Matching *matching, const Student *student, ptrdiff_t place) {
    for (ptrdiff_t i = 0; i < arrlen(matching->entries); i++)
        if (strcmp(matching->entries[i].id, student->id) == 0)
            claim(matching, i, place);
}

static void match_name(Matching *matching, const Student *student, ptrdiff_t place) {
    ptrdiff_t found = 0, count = 0;
    for (ptrdiff_t i = 0; i < arrlen(matching->entries); i++) {
        const Entry *entry = &matching->entries[i];
        if (strcmp(entry->name, student->name) == 0 || strcmp(entry->spoken_name, student->name) == 0) {
            found = i;
            count++;
        }
    }
    if (count == 1)
        claim(matching, found, place);
}

static bool check_system(const Sheet *sheet, const Class *class, Error *error) {
    const bool has_ids = class->system == SYSTEM_MOODLE || class->system == SYSTEM_CANVAS;
    const bool is_moodle = class->system == SYSTEM_MOODLE;
    return !has_ids || class->system == sheet->layout.system ||
           error_set(error, STATUS_FAILURE, "The hand-ins are from %s, but %s is from %s, which has other IDs.",
                     is_moodle ? "Moodle" : "Canvas", sheet->path, is_moodle ? "Canvas" : "Moodle");
}

ptrdiff_t *sheet_match(const Sheet *sheet, const Class *class, Error *error) {
    if (!check_system(sheet, class, error))
        return NULL;
    const size_t count = arrlenu(sheet->layout.entries);
    Matching matching = {sheet, sheet->layout.entries, memory_zeroed((count + 1) * sizeof(ptrdiff_t))};
    for (size_t i = 0; i < count; i++)
        matching.owners[i] = NO_STUDENT;
    const int group_column = sheet->layout.system == SYSTEM_MOODLE ? find_group_column(&matching, class) : NO_COLUMN;
    bool has_ids = false;
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++) {
        const Student *student = &class->students[i];
        has_ids = has_ids || student->id;
        if (!student->id)
            match_name(&matching, student, i);
        else if (group_column != NO_COLUMN && !is_a_participant(&matching, student))
            match_group(&matching, student, i, group_column);
        else
            match_id(&matching, student, i);
    }
    for (size_t i = 0; i < count; i++)
        if (matching.owners[i] >= 0)
            return matching.owners;
    free(matching.owners);
    error_set(error, STATUS_FAILURE, "No student who handed in is in %s. %s", sheet->path,
              has_ids ? "Their IDs differ from those in the sheet. Is it the sheet of another course or assignment?"
                      : "The hand-ins have no IDs, so each folder must have exactly the name that the sheet has.");
    return NULL;
}

bool sheet_names_differ(const Sheet *sheet, const Entry *entry, const Student *student) {
    if (sheet->layout.system != SYSTEM_MOODLE || !student->id || !*entry->name) /* Canvas garbles the names of files */
        return false;
    char *anonymous = text_format("%.*s", (int)strcspn(row_text(entry->row, 0), "0123456789"), row_text(entry->row, 0));
    const bool is_known = is_called(student, anonymous) || strstr(student->name, entry->name) ||
                          is_called(student, entry->name) || strcmp(student->id, entry->id) != 0;
    free(anonymous);
    return !is_known;
}
