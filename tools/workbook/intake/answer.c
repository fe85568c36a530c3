#include "workbook/intake/answer.h"

#include "platform/files.h"
#include "system/folders.h"
#include "workbook/build/source_text.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/notes.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/spelling.h"
#include "workbook/intake/tries.h"

#include <ctype.h>

enum { MOST_CLIMB = 2, MOST_NAME_BYTES = 255 };

typedef struct Gathering {
    const Node *program;
    const Assignment *assignments;
    const Node **files; /* an array of all in the answer's folder that are not another program's */
    Words named;        /* the last parts of the paths that the sources have in strings, in lower case */
    Answer answer;
} Gathering;

static void add_named(Words *named, const char *start, const char *end) {
    for (const char *at = start; at < end; at++)
        if (*at == '/' || *at == '\\')
            start = at + 1;
    if (end - start > MOST_NAME_BYTES || !memchr(start, '.', (size_t)(end - start)))
        return;
    char *name = text_format("%.*s", (int)(end - start), start), *lower = spelling_lower(name);
    words_add_once(named, lower);
    free(lower);
    free(name);
}

static void read_named(const Node *file, Words *named) {
    enum { MOST_NAMED = 2000 };
    SourceText source = {0};
    if (file->path && !file->fault && source_text_read(file->path, &source, &(Error){0})) {
        for (const char *at = source.text.data, *end; *at && arrlen(*named) < MOST_NAMED; at = end) {
            end = source_token_end(at);
            if (*at == '"' && end - at > 2)
                add_named(named, at + 1, end - 1);
        }
        for (ptrdiff_t i = 0; i < arrlen(source.includes); i++)
            add_named(named, source.includes[i] + 1, source.includes[i] + strlen(source.includes[i]));
    }
    source_text_free(&source);
}

static bool is_named(Words named, const char *name) {
    char *lower = spelling_lower(name);
    const bool found = words_have(named, lower);
    free(lower);
    return found;
}

/* The name that the sources know a file by, for the caller to free: points.vert for points-1.vert. NULL for none. */
static char *wanted_name(Words named, const Node *file) {
    Node renamed = {.name = text_copy(file->name)};
    while (!is_named(named, renamed.name)) {
        char *first = try_of(&renamed).number ? try_first_name(&renamed) : NULL;
        free(renamed.name);
        renamed.name = first;
        if (!first)
            break;
    }
    return renamed.name;
}

static bool is_another_answer(const Gathering *gathering, const Node *folder) {
    if (node_is_within(gathering->program, folder))
        return false;
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (child->is_program && !name_is_library(folder->name))
            return true;
        if (strcmp(child->name, "src") == 0 && is_another_answer(gathering, child))
            return true;
    }
    const Assignment *named = assignment_of_folder(gathering->assignments, folder);
    return named && named != gathering->program->declared && named != gathering->program->hinted;
}

static void list_files(const Gathering *gathering, const Node *folder, const Node ***files) {
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (child->kind == NODE_FILE && !child->ignored)
            arrput(*files, child);
    }
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *child = folder->children[i];
        if (child->kind != NODE_FILE && !child->ignored && !is_another_answer(gathering, child))
            list_files(gathering, child, files);
    }
}

static void move_to(Gathering *gathering, const Node *folder) {
    gathering->answer.folder = folder;
    arrclear(gathering->files);
    list_files(gathering, folder, &gathering->files);
    for (ptrdiff_t i = 0; i < arrlen(gathering->files); i++) {
        const Node *file = gathering->files[i];
        if (file == gathering->program || (!file->is_program && name_is_source(file->name)))
            read_named(file, &gathering->named);
    }
}

static bool has_file(const Gathering *gathering, const char *name, const Node *except_within) {
    bool found = false;
    for (ptrdiff_t i = 0; i < arrlen(gathering->files) && !found; i++) {
        const Node *file = gathering->files[i];
        char *wanted = node_is_within(file, except_within) ? NULL : wanted_name(gathering->named, file);
        found = wanted && text_same_ignoring_case(wanted, name);
        free(wanted);
    }
    return found;
}

static bool has_what_is_lacking(const Gathering *gathering, const Node *folder) {
    const Node **files = NULL;
    list_files(gathering, folder, &files);
    bool found = false;
    for (ptrdiff_t i = 0; i < arrlen(files) && !found; i++) {
        char *wanted = files[i]->is_program ? NULL : wanted_name(gathering->named, files[i]);
        found = wanted && !has_file(gathering, wanted, NULL);
        free(wanted);
    }
    arrfree(files);
    return found;
}

/* It is the main file's folder, or one above it if that is needed: for src/main.c, or for shaders beside a project. */
static void choose_folder(Gathering *gathering) {
    const Node *folder = gathering->program->parent;
    move_to(gathering, folder);
    for (int i = 0; i < MOST_CLIMB && folder->parent && !folder->is_top; i++) {
        if (assignment_of_folder(gathering->assignments, folder) && !folder->attachment)
            break;
        const bool is_for_sources =
            i == 0 && spelling_is_listed("src source sources", folder->name, strlen(folder->name));
        folder = folder->parent;
        if (is_for_sources || has_what_is_lacking(gathering, folder))
            move_to(gathering, folder);
    }
}

/* A quick test, since an answer may have thousands of files: a try's number comes after one of these signs. */
static bool begin_alike(const char *a, const char *b) {
    const size_t length = strcspn(a, "-(+ .");
    if (length != strcspn(b, "-(+ ."))
        return false;
    for (size_t i = 0; i < length; i++)
        if (tolower((unsigned char)a[i]) != tolower((unsigned char)b[i]))
            return false;
    return true;
}

/* Of the files that would get one name, only the latest is used. */
static bool is_superseded(Gathering *gathering, const Node *file, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(file->parent->children); i++) {
        const Node *other = file->parent->children[i];
        if (other == file || other->kind != NODE_FILE || other->is_program || other->ignored || other->outside ||
            !begin_alike(file->name, other->name))
            continue;
        char *wanted = wanted_name(gathering->named, other);
        const bool is_rival = wanted ? text_same_ignoring_case(wanted, name) : !try_is_doubtful(file, other);
        const bool has_that_name = wanted && strcmp(wanted, name) == 0;
        free(wanted);
        const int order = is_rival ? try_order(other, file) : 0;
        if (order > 0)
            return true;
        if (order < 0 || !has_that_name)
            continue;
        if (!node_same_bytes(file, other))
            note_add(&gathering->answer.problem, "%s and %s differ, and it is not clear which of them is %s.",
                     note_path(file).text, note_path(other).text, name);
    }
    return false;
}

/* With main.c and main-1.c for two assignments, points.vert and points-1.vert may be one for each. */
static const Node *other_user_of(const Gathering *gathering, const char *name) {
    const Node *program = gathering->program, *found = NULL;
    for (ptrdiff_t i = 0; i < arrlen(program->parent->children) && !found; i++) {
        const Node *other = program->parent->children[i];
        if (!other->is_program || (other->declared == program->declared && other->hinted == program->hinted))
            continue;
        Words named = NULL;
        read_named(other, &named);
        found = is_named(named, name) ? other : NULL;
        words_free(named);
    }
    return found;
}

static void add_file(Gathering *gathering, const Node *file, const char *name) {
    Answer *answer = &gathering->answer;
    char *folder = file->parent == answer->folder ? NULL : node_path(file->parent, answer->folder);
    char *path = folder ? text_format("%s/%s", folder, name) : text_copy(name);
    free(folder);
    arrput(answer->files, ((AnswerFile){file, path}));
    if (strcmp(name, file->name) != 0)
        note_add(&answer->remarks, "%s is used as %s.", note_path(file).text, name);
}

/* The highest folder above it, within the answer, that a build wrote into; or NULL. */
static const Node *output_folder_of(const Gathering *gathering, const Node *file) {
    const Node *found = NULL;
    for (const Node *above = file->parent; !node_is_within(gathering->program, above); above = above->parent)
        found = name_is_output(above->name) ? above : found;
    return found;
}

static void consider(Gathering *gathering, const Node *file) {
    Text *problem = &gathering->answer.problem;
    const Node *program = gathering->program;
    char *wanted = wanted_name(gathering->named, file);
    const char *name = wanted ? wanted : file->name;
    const Node *output = output_folder_of(gathering, file), *other = NULL;
    const bool is_code = language_of(file->name) != LANGUAGE_NONE;
    const bool is_needed = wanted || (name_is_source(file->name) && !file->outside);
    /* A build may have copied the shaders into its folder. Such a copy counts only if there is no other. */
    const bool is_spare = output && (!wanted || has_file(gathering, wanted, output));
    if (!is_needed || is_spare || file->is_program || (is_code && try_order(file, program))) {
        /* It is left out. */
    } else if (is_superseded(gathering, file, name)) {
        if (wanted && (other = other_user_of(gathering, name)))
            note_add(problem, "Both %s and %s use %s, of which there are several versions.", note_path(program).text,
                     note_path(other).text, name);
    } else if (file->fault && (wanted || is_code)) {
        note_add(problem, "%s was not graded, because %s cannot be used.", note_path(program).text,
                 note_path(file).text);
    } else if (wanted && file->outside) {
        note_add(problem, "%s names %s, which is not among this student's own files.", note_path(program).text, name);
    } else if (file->path && !file->fault) {
        add_file(gathering, file, name);
    }
    free(wanted);
}

Answer answer_gather(const Node *program, const Assignment *assignments) {
    Gathering gathering = {.program = program, .assignments = assignments};
    choose_folder(&gathering);
    arrput(gathering.answer.files, ((AnswerFile){program, node_path(program, gathering.answer.folder)}));
    int sources = 0;
    for (ptrdiff_t i = 0; i < arrlen(gathering.files); i++)
        sources += name_is_source(gathering.files[i]->name);
    if (sources > MOST_ANSWER_SOURCES)
        note_add(&gathering.answer.problem, "%s has too many source files beside it: the limit is %d.",
                 note_path(program).text, MOST_ANSWER_SOURCES);
    for (ptrdiff_t i = 0; i < arrlen(gathering.files) && !gathering.answer.problem.data; i++)
        consider(&gathering, gathering.files[i]);
    arrfree(gathering.files);
    words_free(gathering.named);
    return gathering.answer;
}

void answer_free(Answer *answer) {
    for (ptrdiff_t i = 0; i < arrlen(answer->files); i++)
        free(answer->files[i].name);
    arrfree(answer->files);
    text_free(&answer->remarks);
    text_free(&answer->problem);
}

bool answers_are_same(const Answer *a, const Answer *b) {
    bool same = arrlen(a->files) == arrlen(b->files) && !a->problem.data && !b->problem.data &&
                node_same_bytes(a->files[0].node, b->files[0].node);
    for (ptrdiff_t i = 1; same && i < arrlen(a->files); i++) {
        same = false;
        for (ptrdiff_t j = 1; !same && j < arrlen(b->files); j++)
            same =
                strcmp(a->files[i].name, b->files[j].name) == 0 && node_same_bytes(a->files[i].node, b->files[j].node);
    }
    return same;
}

static bool copy_file(const AnswerFile *file, const char *folder) {
    char *path = text_format("%s/%s", folder, file->name), *above = path_folder(path);
    Text bytes = {0};
    Error ignored; /* its message has a temporary path in it */
    const bool copied = file_read(file->node->path, MEGABYTES(MOST_FILE_MB), &bytes, &ignored) &&
                        folder_make(above, &ignored) && file_write(path, bytes.data, bytes.length, &ignored);
    text_free(&bytes);
    free(above);
    free(path);
    return copied;
}

void answer_copy(Answer *answer, const char *folder) {
    uint64_t size = 0;
    for (ptrdiff_t i = 0; i < arrlen(answer->files) && !answer->problem.data; i++) {
        const Node *file = answer->files[i].node;
        size += file->size;
        if (size > MEGABYTES(MOST_ANSWER_MB) || file->size > MEGABYTES(MOST_FILE_MB))
            note_add(&answer->problem, "With %s the answer is too large: the limits are %d MB, and %d MB for a file.",
                     note_path(file).text, MOST_ANSWER_MB, MOST_FILE_MB);
        else if (!copy_file(&answer->files[i], folder))
            note_add(&answer->problem,
                     "%s could not be copied: it cannot be read, its name is too long, or the disk is full.",
                     note_path(file).text);
    }
}
