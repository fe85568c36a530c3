#include "workbook/intake/claims.h"

#include "workbook/intake/file_kinds.h"
#include "workbook/intake/groups.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/tries.h"

bool is_aside(const Node *node) {
    for (node = node->parent; node && !node->is_top; node = node->parent)
        if (name_is_output(node->name) || name_is_library(node->name))
            return true;
    return false;
}

static const Assignment *assignment_above(const Node *program, const Download *download) {
    const Assignment *found = NULL;
    for (const Node *folder = program->parent; folder && !found; folder = folder->parent)
        if (!folder->is_top || download->one_student)
            found = assignment_of_folder(download->assignments, folder);
    return found;
}

/* The nearest name that has an ID in it. */
static const Assignment *assignment_in_names(const Node *node, const Assignment *assignments) {
    const Assignment *found = NULL;
    for (; node && !found; node = node->parent) {
        found = node->is_top ? NULL : assignment_mentioned(assignments, node->name);
        found = found ? found : node->setting;
    }
    return found;
}

Claim claim_of(const Node *program, const Download *download) {
    const Assignment *by_folder = assignment_above(program, download), *declared = program->declared;
    const Assignment *by_name = assignment_in_names(program, download->assignments), *hinted = program->hinted;
    const Assignment *asked = arrlen(download->only) == 1 ? download->only[0] : NULL;
    /* If the starter itself has another assignment's name, that name says nothing against the starter's assignment. */
    const Assignment *expected = by_folder ? by_folder : asked;
    if (declared && expected && declared != expected &&
        assignment_of_starter(download->assignments, expected) == declared)
        declared = expected;

    Claim claim = {.program = program, .is_aside = is_aside(program)};
    if (by_folder) {
        claim.assignment = by_folder;
        claim.evidence = BY_FOLDER;
        claim.other = declared;
    } else if (declared) {
        claim.assignment = declared;
        claim.evidence = BY_SOURCE;
        claim.other = assignment_mentioned(download->assignments, program->name);
    } else if (by_name || hinted) {
        const bool agrees_with_option = asked && (asked == by_name || asked == hinted);
        claim.assignment = agrees_with_option ? asked : (by_name ? by_name : hinted);
        claim.evidence = BY_HINT;
        claim.other = agrees_with_option ? NULL : hinted;
    } else if (asked) {
        claim.assignment = asked;
        claim.evidence = BY_OPTION;
    }
    if (claim.other == claim.assignment)
        claim.other = NULL;
    return claim;
}

static const Node *archive_around(const Node *node) {
    while (node && node->kind != NODE_ARCHIVE)
        node = node->parent;
    return node;
}

static bool is_main_c(const Node *node) {
    char *name = try_first_name(node);
    const bool is_main = text_same_ignoring_case(name, "main.c");
    free(name);
    return is_main;
}

/* Each rule gives a number above 0 if `a` counts, below 0 if `b` does, and 0 if it cannot tell. */
typedef int Rule(const Claim *a, const Claim *b, const Assignment *assignments);

static int by_being_own(const Claim *a, const Claim *b, const Assignment *assignments) {
    (void)assignments;
    return b->is_aside - a->is_aside;
}

static int by_try(const Claim *a, const Claim *b, const Assignment *assignments) {
    const Node *first = a->program, *second = b->program;
    paths_part(&first, &second);
    const bool both_name_it = a->evidence >= BY_SOURCE && b->evidence >= BY_SOURCE;
    const bool may_be_two_people = first->kind == NODE_FOLDER && may_name_a_person(assignments, first);
    return (both_name_it && !may_be_two_people) || !try_is_doubtful(first, second) ? try_order(first, second) : 0;
}

/* Some assignments are solved in a shader alone. So this holds only in one folder, where the shaders are the same. */
static int by_being_changed(const Claim *a, const Claim *b, const Assignment *assignments) {
    (void)assignments;
    const bool are_comparable = a->program->parent == b->program->parent && a->evidence == b->evidence;
    return are_comparable ? b->program->is_starter - a->program->is_starter : 0;
}

/* A starter that was left as it is must not count in place of the work that lies elsewhere. */
static int unless_untouched(int order, const Claim *a, const Claim *b) {
    const Node *winner = order > 0 ? a->program : b->program, *loser = order > 0 ? b->program : a->program;
    return winner->is_starter && !loser->is_starter ? 0 : order;
}

static int by_evidence(const Claim *a, const Claim *b, const Assignment *assignments) {
    (void)assignments;
    /* Two uploads that both name the assignment are equals, even if only one of them has a folder for it. */
    const bool both_name_it = a->evidence >= BY_HINT && b->evidence >= BY_HINT;
    if (both_name_it && archive_around(a->program) != archive_around(b->program))
        return 0;
    return unless_untouched((int)a->evidence - (int)b->evidence, a, b);
}

static int by_depth(const Claim *a, const Claim *b, const Assignment *assignments) {
    const Node *first = a->program, *second = b->program;
    paths_part(&first, &second);
    const bool may_be_two_people = first != a->program && second != b->program &&
                                   may_name_a_person(assignments, first) && may_name_a_person(assignments, second);
    if (a->evidence != BY_FOLDER || b->evidence != BY_FOLDER || may_be_two_people ||
        archive_around(a->program) != archive_around(b->program))
        return 0;
    return unless_untouched(node_depth(b->program) - node_depth(a->program), a, b);
}

static int by_usual_name(const Claim *a, const Claim *b, const Assignment *assignments) {
    (void)assignments;
    const bool are_in_one_answer = a->evidence == BY_FOLDER && a->program->parent == b->program->parent;
    return are_in_one_answer ? is_main_c(a->program) - is_main_c(b->program) : 0;
}

const char *claim_beats(const Claim *a, const Claim *b, const Assignment *assignments) {
    static const struct {
        Rule *rule;
        const char *reason;
    } rules[] = {
        {by_being_own, "the other is in the folder of a build or a library"},
        {by_try, "it is the later try"},
        {by_being_changed, "the other is the unchanged starter"},
        {by_evidence, "it is more clearly meant for this assignment"},
        {by_depth, "it is less deeply nested"},
        {by_usual_name, "`check` reads main.c"},
    };
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        const int order = rules[i].rule(a, b, assignments);
        if (order)
            return order > 0 ? rules[i].reason : NULL;
    }
    return NULL;
}
