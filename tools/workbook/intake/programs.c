#include "workbook/intake/programs.h"

#include "platform/files.h"
#include "system/process.h"
#include "workbook/build/source_text.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/tries.h"

#include <ctype.h>

#define BLANKS " \t\n"

typedef struct Survey {
    const Assignment *assignments;
    Text *starters; /* an array with the text of each one's main.c, or with empty texts */
} Survey;

static const Assignment *assignment_called(const Assignment *assignments, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++)
        if (assignment_is_called(&assignments[i], name))
            return &assignments[i];
    return NULL;
}

const Assignment *assignment_of_folder(const Assignment *assignments, const Node *folder) {
    if (folder->kind == NODE_FILE)
        return NULL;
    const Try try = try_of(folder);
    char *stem = text_format("%.*s", try.stem_length, folder->name);
    const Assignment *called = assignment_called(assignments, stem);
    stem[try.base_length] = '\0';
    called = called ? called : assignment_called(assignments, stem);
    free(stem);
    return called;
}

static int folded(char letter) {
    return letter == '_' || letter == ' ' ? '-' : tolower((unsigned char)letter);
}

/* The assignment with the longest ID that begins here and ends with a word. */
static const Assignment *assignment_at(const Assignment *assignments, const char *at) {
    const Assignment *found = NULL;
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        const char *id = assignments[i].id;
        size_t same = 0;
        while (id[same] && folded(id[same]) == folded(at[same]))
            same++;
        if (!id[same] && !isalnum((unsigned char)at[same]) && (!found || same > strlen(found->id)))
            found = &assignments[i];
    }
    return found;
}

const Assignment *assignment_mentioned(const Assignment *assignments, const char *text) {
    const Assignment *found = NULL;
    for (const char *at = text; *at; at++) {
        const bool begins_word = at == text || !isalnum((unsigned char)at[-1]) ||
                                 (isdigit((unsigned char)*at) && !isdigit((unsigned char)at[-1])); /* lab04-ring */
        const Assignment *here = begins_word ? assignment_at(assignments, at) : NULL;
        if (here && found && here != found)
            return NULL;
        found = here ? here : found;
        at += here ? strlen(here->id) - 1 : 0;
    }
    return found;
}

/* `at` is at a token. Gives the assignment of `.name = "ID"`. */
static const Assignment *declared_at(const Assignment *assignments, const char *at) {
    static const char *const tokens[] = {".", "name", "=", "\""};
    for (size_t i = 0; i < COUNT_OF(tokens); i++) {
        if (!starts_with(at, tokens[i]))
            return NULL;
        at += strlen(tokens[i]);
        at += strspn(at, BLANKS);
    }
    char *name = text_format("%.*s", (int)strcspn(at, "\"\n"), at);
    const Assignment *assignment = assignment_called(assignments, name);
    free(name);
    return assignment;
}

static const Assignment *declared_in(const Assignment *assignments, const char *code) {
    const Assignment *found = NULL;
    for (const char *at = code; *at; at = source_token_end(at)) {
        const Assignment *here = declared_at(assignments, at);
        if (here && found && here != found)
            return NULL;
        found = here ? here : found;
    }
    return found;
}

static const Assignment *mentioned_in_prose(const Assignment *assignments, const char *code) {
    Text prose = {0};
    text_append(&prose, "", 0);
    for (const char *at = code, *end; *at; at = end) {
        end = source_token_end(at);
        if (*at == '"' || starts_with(at, "/*") || starts_with(at, "//"))
            text_append(&prose, at, (size_t)(end - at));
    }
    const Assignment *assignment = assignment_mentioned(assignments, prose.data);
    text_free(&prose);
    return assignment;
}

static Text read_or_empty(const char *path) {
    Text text = {0};
    if (!path || !file_read_text(path, MEGABYTES(1), &text, &(Error){0}))
        text = (Text){0};
    text_append(&text, "", 0);
    return text;
}

static Text read_starter(const Assignment *assignment) {
    char *path = assignment->starter ? text_format("%s/main.c", assignment->starter) : NULL;
    const Text text = read_or_empty(path);
    free(path);
    return text;
}

const Assignment *assignment_of_starter(const Assignment *assignments, const Assignment *assignment) {
    Text starter = read_starter(assignment);
    const Assignment *declared = declared_in(assignments, starter.data);
    text_free(&starter);
    return declared;
}

static const Assignment *titled_in_task(const Assignment *assignments, const Node *folder) {
    const Node *task = node_child(folder, "task.md");
    Text text = read_or_empty(task && !task->fault ? task->path : NULL);
    text.data[strcspn(text.data, "\n")] = '\0';
    const Assignment *found = NULL;
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(assignments) && starts_with(text.data, "# "); i++) {
        if (assignments[i].title && strcmp(assignments[i].title, text.data + 2) == 0) {
            found = &assignments[i];
            count++;
        }
    }
    text_free(&text);
    return count == 1 ? found : NULL;
}

/* A plain starter has no name in it, but most students leave the comment that it begins with. */
static const Assignment *begun_like_starter(const Survey *survey, const char *code) {
    enum { SHORTEST_LINE = 20 };
    const size_t length = strcspn(code, "\n");
    const Assignment *found = NULL;
    int count = 0;
    for (ptrdiff_t i = 0; i < arrlen(survey->starters) && *code == '/' && length >= SHORTEST_LINE; i++) {
        if (strncmp(survey->starters[i].data, code, length + 1) == 0) {
            found = &survey->assignments[i];
            count++;
        }
    }
    return count == 1 ? found : NULL;
}

static void read_clues(const Survey *survey, Node *node, const char *code) {
    for (ptrdiff_t i = 0; i < arrlen(survey->starters); i++)
        node->is_starter = node->is_starter || strcmp(survey->starters[i].data, code) == 0;
    node->declared = declared_in(survey->assignments, code);
    if (node->declared)
        return;
    node->hinted = titled_in_task(survey->assignments, node->parent);
    if (!node->hinted)
        node->hinted = mentioned_in_prose(survey->assignments, code);
    if (!node->hinted)
        node->hinted = begun_like_starter(survey, code);
}

static void survey_file(const Survey *survey, Node *node) {
    SourceText source = {0};
    if (node->size > MEGABYTES(MOST_FILE_MB)) {
        char *fault = text_format("is too large: the limit is %d MB", MOST_FILE_MB);
        node_set_fault(node, fault);
        free(fault);
    } else if (!node->path || !source_text_read(node->path, &source, &(Error){0})) {
        node_set_fault(node, "cannot be read");
    } else if (source.has_main) {
        node->is_program = true;
        read_clues(survey, node, source.text.data);
    }
    source_text_free(&source);
}

static void survey_folder(const Survey *survey, Node *folder) {
    node_ignore_workbook(folder);
    for (ptrdiff_t i = 0; i < arrlen(folder->children) && !process_interrupted(); i++) {
        Node *child = folder->children[i];
        if (child->ignored || child->fault)
            continue;
        if (child->kind != NODE_FILE)
            survey_folder(survey, child);
        else if (language_of(child->name) != LANGUAGE_NONE)
            survey_file(survey, child);
    }
}

void programs_find(Node *root, const Assignment *assignments) {
    Survey survey = {assignments, NULL};
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++)
        arrput(survey.starters, read_starter(&assignments[i]));
    survey_folder(&survey, root);
    for (ptrdiff_t i = 0; i < arrlen(survey.starters); i++)
        text_free(&survey.starters[i]);
    arrfree(survey.starters);
}
