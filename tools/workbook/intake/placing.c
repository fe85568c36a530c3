#include "workbook/intake/placing.h"

#include "workbook/intake/answer.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/claims.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/notes.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/tries.h"

typedef struct Placing {
    Student *student;
    const Download *download;
    const char *folder;
    /* These are arrays. */
    const Node **nodes; /* all of the student's that are not ignored */
    Claim *claims;
    const Node **homes; /* the folders whose source files belong to some program */
} Placing;

static void list_nodes(Placing *placing, const Node *folder) {
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        const Node *node = folder->children[i];
        if (node->ignored || (node->outside && !node->fault))
            continue;
        arrput(placing->nodes, node);
        if (node->is_program)
            arrput(placing->claims, claim_of(node, placing->download));
        list_nodes(placing, node);
    }
}

/* A library's examples are programs too. They count only if the student has no other. */
static void drop_examples(Placing *placing) {
    bool has_own = false;
    for (ptrdiff_t i = 0; i < arrlen(placing->claims); i++)
        has_own = has_own || !placing->claims[i].is_aside;
    for (ptrdiff_t i = arrlen(placing->claims) - 1; has_own && i >= 0; i--)
        if (placing->claims[i].is_aside && placing->claims[i].evidence < BY_SOURCE)
            arrdel(placing->claims, (size_t)i);
}

static bool holds_a_program(const Placing *placing, const Node *folder) {
    for (ptrdiff_t i = 0; i < arrlen(placing->claims); i++)
        if (node_is_within(placing->claims[i].program, folder))
            return true;
    return false;
}

/* An earlier try must not count just because the latest is broken. */
static const Node *broken_later_try(const Placing *placing, const Node *program) {
    for (ptrdiff_t i = 0; i < arrlen(placing->nodes); i++) {
        const Node *node = placing->nodes[i], *later = node, *earlier = program;
        if ((!node->fault && !name_is_source(node->name)) || node->is_program || node_is_within(program, node))
            continue;
        paths_part(&later, &earlier);
        if (try_order(later, earlier) > 0 && !try_is_doubtful(later, earlier) && !holds_a_program(placing, later))
            return later;
    }
    return NULL;
}

static void accept(Placing *placing, const Claim *claim, Answer *answer) {
    Student *student = placing->student;
    const NoteText path = note_path(claim->program);
    const Node *later = broken_later_try(placing, claim->program);
    char *folder = text_format("%s/%s", placing->folder, claim->assignment->id);
    if (claim->other)
        note_add(&answer->problem, "%s was not graded: its path says that it is for %s, but its text says %s.",
                 path.text, (claim->evidence == BY_SOURCE ? claim->other : claim->assignment)->id,
                 (claim->evidence == BY_SOURCE ? claim->assignment : claim->other)->id);
    else if (later)
        note_add(&answer->problem, "%s was not graded: the later try %s has no program that can be read.", path.text,
                 note_path(later).text);
    answer_copy(answer, folder);
    if (answer->problem.data) {
        text_add(&student->unplaced, "%s", answer->problem.data);
        free(folder);
        return;
    }
    arrput(student->hand_ins, ((HandIn){claim->assignment, folder, text_copy(answer->files[0].name)}));
    if (claim->evidence == BY_HINT && claim->assignment == claim->program->hinted && !placing->download->only)
        note_add(&student->remarks, "%s is taken for %s because of a comment, a string or its task.md.", path.text,
                 claim->assignment->id);
    if (answer->remarks.data)
        text_add(&student->remarks, "%s", answer->remarks.data);
}

/* Gives the reason why `best` counts and `rival` does not, or NULL if there is none. */
static const char *why_it_counts(const Placing *placing, const Claim *best, const Answer *answer, const Claim *rival) {
    const Assignment *assignments = placing->download->assignments;
    const char *reason = claim_beats(best, rival, assignments);
    if (reason)
        return reason;
    Answer other = answer_gather(rival->program, assignments);
    reason = answers_are_same(answer, &other) ? "the two are the same" : NULL;
    answer_free(&other);
    return reason;
}

static void choose_among(Placing *placing, const Claim **rivals) {
    const Assignment *assignments = placing->download->assignments;
    const Claim *best = rivals[0];
    for (ptrdiff_t i = 1; i < arrlen(rivals); i++)
        if (claim_beats(rivals[i], best, assignments))
            best = rivals[i];
    Answer answer = answer_gather(best->program, assignments);
    arrput(placing->homes, answer.folder);
    const Node **programs = NULL;
    bool is_clear = true;
    for (ptrdiff_t i = 0; i < arrlen(rivals); i++) {
        arrput(programs, rivals[i]->program);
        if (rivals[i] == best || !is_clear)
            continue;
        const char *reason = why_it_counts(placing, best, &answer, rivals[i]);
        is_clear = reason != NULL;
        if (reason)
            note_add(&answer.remarks, "For %s, %s counts and %s does not: %s.", best->assignment->id,
                     note_path(best->program).text, note_path(rivals[i]->program).text, reason);
    }
    if (is_clear)
        accept(placing, best, &answer);
    else
        note_add(&placing->student->unplaced,
                 "There are several programs for %s, and it is not clear which counts: %s.", best->assignment->id,
                 note_list(programs, arrlenu(programs)).text);
    arrfree(programs);
    answer_free(&answer);
}

static void place_programs(Placing *placing) {
    const Assignment *assignments = placing->download->assignments;
    for (ptrdiff_t i = 0; i < arrlen(assignments); i++) {
        const Claim **rivals = NULL;
        for (ptrdiff_t j = 0; j < arrlen(placing->claims); j++)
            if (placing->claims[j].assignment == &assignments[i])
                arrput(rivals, &placing->claims[j]);
        if (rivals)
            choose_among(placing, rivals);
        arrfree(rivals);
    }
}

static bool is_asked_for(const Download *download, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(download->only); i++)
        if (download->only[i] == assignment)
            return true;
    return !download->only;
}

static const Assignment *first_missing(const Placing *placing) {
    const Assignment **only = placing->download->only;
    for (ptrdiff_t i = 0; i < arrlen(only); i++)
        if (!student_hand_in(placing->student, only[i]))
            return only[i];
    return NULL;
}

static void note_other_programs(Placing *placing) {
    const Assignment *missing = first_missing(placing);
    const Node **unnamed = NULL;
    for (ptrdiff_t i = 0; i < arrlen(placing->claims); i++) {
        const Claim *claim = &placing->claims[i];
        const Node *home = claim->program->parent;
        arrput(placing->homes, strcmp(home->name, "src") == 0 ? home->parent : home);
        if (!claim->assignment)
            arrput(unnamed, claim->program);
        else if (missing && !is_asked_for(placing->download, claim->assignment))
            /* The file may be the wrong one, or it may be a copy of an older answer that still has its name. */
            note_add(claim->evidence == BY_FOLDER ? &placing->student->remarks : &placing->student->unplaced,
                     "%s seems to be for %s, and nothing was found for %s.", note_path(claim->program).text,
                     claim->assignment->id, missing->id);
    }
    if (unnamed)
        note_add(&placing->student->unplaced,
                 "Nothing says which assignment this is for: %s. To grade it, give --only with one ID.",
                 note_list(unnamed, arrlenu(unnamed)).text);
    arrfree(unnamed);
}

static bool is_claimed(const Placing *placing, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(placing->claims); i++)
        if (placing->claims[i].assignment == assignment)
            return true;
    return false;
}

static bool is_within_any(const Node *node, const Node **folders) {
    for (ptrdiff_t i = 0; i < arrlen(folders); i++)
        if (node_is_within(node, folders[i]))
            return true;
    return false;
}

/* A report beside an answer is not one, unless an assignment that was asked for is missing. */
static bool is_stray(const Placing *placing, const Node *node) {
    if (node->kind != NODE_FILE)
        return false;
    if (text_ends_with_ignoring_case(node->name, ".c.txt") || text_ends_with_ignoring_case(node->name, ".cpp.txt"))
        return true; /* as Notepad saves it */
    const bool is_writing = name_is_document(node->name) || text_ends_with_ignoring_case(node->name, ".html");
    const bool may_be_work = name_is_source(node->name) || (is_writing && first_missing(placing));
    return may_be_work && !is_within_any(node, placing->homes);
}

static void note_other_files(Placing *placing) {
    const Download *download = placing->download;
    Text *unplaced = &placing->student->unplaced;
    const Node **noted = NULL, **strays = NULL;
    for (ptrdiff_t i = 0; i < arrlen(placing->nodes); i++) {
        const Node *node = placing->nodes[i];
        const Assignment *named = node->is_top ? NULL : assignment_mentioned(download->assignments, node->name);
        if (is_aside(node) && placing->claims)
            continue;
        if (node->fault) {
            note_add(unplaced, "%s %s.", note_path(node).text, node->fault);
        } else if (node->kind == NODE_ARCHIVE && !node->children) {
            note_add(unplaced, "%s is an empty archive.", note_path(node).text);
        } else if (is_within_any(node, noted) || holds_a_program(placing, node) || node_is_empty(node)) {
            continue;
        } else if (named && !is_claimed(placing, named)) {
            arrput(noted, node);
            if (is_asked_for(download, named))
                note_add(unplaced, "There is no C or C++ file with a main function for %s. Found: %s.", named->id,
                         note_files(node).text);
        } else if (placing->claims && is_stray(placing, node)) {
            arrput(strays, node);
        }
    }
    if (strays)
        note_add(unplaced, "These belong to no program: %s.", note_list(strays, arrlenu(strays)).text);
    arrfree(strays);
    arrfree(noted);
}

static bool has_workbook(const Placing *placing) {
    for (ptrdiff_t i = 0; i < arrlen(placing->nodes); i++)
        if (node_is_workbook(placing->nodes[i]))
            return true;
    return false;
}

void place_work(Student *student, const Node *work, const Download *download, const char *folder) {
    Placing placing = {.student = student, .download = download, .folder = folder};
    list_nodes(&placing, work);
    drop_examples(&placing);
    if (arrlen(placing.claims) > MOST_PROGRAMS) {
        note_add(&student->unplaced, "There are more than %d programs: %s.", MOST_PROGRAMS, note_files(work).text);
    } else {
        place_programs(&placing);
        note_other_programs(&placing);
        note_other_files(&placing);
    }
    if (!student->hand_ins && !student->unplaced.data && !node_is_empty(work))
        note_add(&student->unplaced, "%s Found: %s.",
                 has_workbook(&placing) ? "This is a copy of the workbook with no program in answers/."
                                        : "There is no C or C++ file with a main function.",
                 note_files(work).text);
    arrfree(placing.nodes);
    arrfree(placing.claims);
    arrfree(placing.homes);
}
