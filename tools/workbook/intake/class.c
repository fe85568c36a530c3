#include "workbook/intake/class.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"
#include "workbook/checker/sources.h"

enum { MOST_DEPTH = 12 };

typedef struct Search {
    const Assignment *assignments;
    Student student;
    Text *remarks;
} Search;

const HandIn *student_hand_in(const Student *student, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(student->hand_ins); i++)
        if (student->hand_ins[i].assignment == assignment)
            return &student->hand_ins[i];
    return NULL;
}

static const Assignment *assignment_called(const Assignment *assignments, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++)
        if (assignment_is_called(&assignments[i], name))
            return &assignments[i];
    return NULL;
}

static bool has_entry(const FolderEntry *entries, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        if (text_same_ignoring_case(entries[i].name, name))
            return true;
    return false;
}

/* A copy of the whole workbook holds the starters and the solutions too, and they are not the student's work. */
static bool is_a_workbook(const FolderEntry *entries) {
    return has_entry(entries, "labs") && has_entry(entries, "CMakeLists.txt");
}

/* Of two answers to one assignment, the less deeply nested counts; one with no main.c counts least. */
static void add_hand_in(Search *search, const Assignment *assignment, const char *folder, int depth) {
    HandIn *earlier = (HandIn *)student_hand_in(&search->student, assignment);
    if (!earlier) {
        arrput(search->student.hand_ins, ((HandIn){assignment, text_copy(folder), NULL, depth}));
        return;
    }
    const bool replaces = depth < earlier->depth;
    if (depth <= MOST_DEPTH && earlier->depth <= MOST_DEPTH)
        text_add(search->remarks, "Skipped %s: there is also %s.\n", replaces ? earlier->folder : folder,
                 replaces ? folder : earlier->folder);
    if (replaces) {
        free(earlier->folder);
        *earlier = (HandIn){assignment, text_copy(folder), NULL, depth};
    }
}

/* `within` is the assignment that a folder above is named after, or NULL. */
static void search_folder(Search *search, const char *folder, const Assignment *within, int depth) {
    FolderEntry *entries;
    Error error;
    if (!folder_list(folder, &entries, &error))
        text_add(search->remarks, "%s\n", error.message);
    const bool has_main = has_entry(entries, "main.c");
    if (within)
        add_hand_in(search, within, folder, has_main ? depth : MOST_DEPTH + 1 + depth);
    else if (has_main && depth > 0)
        text_add(search->remarks, "Skipped %s: no assignment has that name.\n", folder);
    const bool is_workbook = is_a_workbook(entries);
    for (ptrdiff_t i = 0; i < arrlen(entries) && depth < MOST_DEPTH && !(within && has_main); i++) {
        const FolderEntry *entry = &entries[i];
        if (sources_ignore(entry) || strstr(entry->name, ".old-") ||
            (is_workbook && !text_same_ignoring_case(entry->name, "answers")))
            continue;
        const Assignment *named = assignment_called(search->assignments, entry->name);
        if (entry->kind == PATH_FOLDER)
            search_folder(search, entry->path, named ? named : within, depth + 1);
        else if (entry->kind == PATH_OTHER || text_ends_with_ignoring_case(entry->name, ".zip"))
            text_add(search->remarks, "Skipped %s: links and archives are not opened.\n", entry->path);
    }
    folder_list_free(entries);
}

static void add_student(Class *class, const FolderEntry *entry, const Assignment *assignments) {
    Search search = {assignments, {.name = clean_text(entry->name, 1024)}, &class->remarks};
    for (char *line_feed; (line_feed = strchr(search.student.name, '\n'));)
        *line_feed = ' ';
    search_folder(&search, entry->path, NULL, 0);
    arrput(class->students, search.student);
}

static bool find_students(Class *class, const char *folder, const Assignment *assignments, Error *error) {
    FolderEntry *entries;
    bool found = folder_list(folder, &entries, error);
    for (ptrdiff_t i = 0; found && i < arrlen(entries); i++) {
        const FolderEntry *entry = &entries[i];
        if (sources_ignore(entry))
            continue;
        if (assignment_called(assignments, entry->name) || is_a_workbook(entries))
            found = error_set(error, STATUS_USAGE, "%s contains answers, not student folders. Give its parent folder.",
                              folder);
        else if (entry->kind == PATH_FOLDER)
            add_student(class, entry, assignments);
        else
            text_add(&class->remarks, "Skipped %s: it is not a folder.\n", entry->path);
    }
    folder_list_free(entries);
    return found;
}

/* The folder within `folder` if it is the only one, as unpacking an archive often leaves; or NULL. */
static char *only_folder_in(const char *folder) {
    FolderEntry *entries;
    Error ignored;
    folder_list(folder, &entries, &ignored);
    const char *only = NULL;
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(entries); i++) {
        if (entries[i].kind == PATH_FOLDER && !sources_ignore(&entries[i])) {
            only = entries[i].path;
            count++;
        }
    }
    char *copy = count == 1 ? text_copy(only) : NULL;
    folder_list_free(entries);
    return copy;
}

static int count_with_hand_ins(const Class *class) {
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++)
        count += class->students[i].hand_ins != NULL;
    return count;
}

static bool find_in(Class *class, const char *folder, const Assignment *assignments, Error *error) {
    *class = (Class){0};
    /* A lone folder is a wrapper if several people's work lies within it, and otherwise a class of one. */
    char *inner = only_folder_in(folder);
    const bool wrapped = inner && find_in(class, inner, assignments, error) && count_with_hand_ins(class) > 1;
    if (wrapped)
        text_add(&class->remarks, "Using the folders in %s as the student folders.\n", inner);
    free(inner);
    if (wrapped)
        return true;
    class_free(class);
    return find_students(class, folder, assignments, error);
}

bool class_find(Class *class, const Download *download, Error *error) {
    return find_in(class, download->path, download->assignments, error);
}

void class_free(Class *class) {
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++) {
        Student *student = &class->students[i];
        for (ptrdiff_t j = 0; j < arrlen(student->hand_ins); j++)
            free(student->hand_ins[j].folder);
        arrfree(student->hand_ins);
        free(student->name);
    }
    arrfree(class->students);
    text_free(&class->remarks);
}
