#include "workbook/intake/tries.h"

#include "workbook/intake/file_kinds.h"
#include "workbook/intake/spelling.h"

#include <ctype.h>

enum { MOST_DIGITS = 2 }; /* a longer number is a year or a student's number */

Try try_of(const Node *node) {
    const char *name = node->name;
    const int stem = (int)(node->kind == NODE_FOLDER ? strlen(name) : name_stem_length(name));
    const bool has_bracket = stem > 0 && name[stem - 1] == ')';
    const int end = stem - has_bracket;
    int start = end;
    while (start > 0 && isdigit((unsigned char)name[start - 1]))
        start--;
    if (start == end || end - start > MOST_DIGITS || start < 2 || name[start] == '0' ||
        name[start - 1] != (has_bracket ? '(' : '-'))
        return (Try){stem, stem, 0, false};
    const bool has_space = has_bracket && start > 2 && (name[start - 2] == ' ' || name[start - 2] == '+');
    return (Try){start - 1 - has_space, stem, atoi(name + start), !has_bracket};
}

char *try_first_name(const Node *node) {
    const Try try = try_of(node);
    return text_format("%.*s%s", try.base_length, node->name, node->name + try.stem_length);
}

int try_order(const Node *a, const Node *b) {
    char *first = try_first_name(a), *second = try_first_name(b);
    /* lab-1-1.c is a second upload of lab-1.c. */
    const bool a_renames_b = text_same_ignoring_case(first, b->name) && try_of(a).number;
    const bool b_renames_a = text_same_ignoring_case(second, a->name) && try_of(b).number;
    const bool are_tries = a_renames_b || b_renames_a || text_same_ignoring_case(first, second);
    free(first);
    free(second);
    if (!are_tries || a->is_top || b->is_top)
        return 0;
    if (a->attachment && b->attachment && a->attachment != b->attachment)
        return a->attachment > b->attachment ? 1 : -1;
    if (a_renames_b || b_renames_a)
        return a_renames_b ? 1 : -1;
    return try_of(a).has_dash == try_of(b).has_dash ? try_of(a).number - try_of(b).number : 0;
}

bool try_is_doubtful(const Node *a, const Node *b) {
    const Try first = try_of(a), second = try_of(b);
    if (!first.has_dash || !second.has_dash || first.base_length != second.base_length ||
        spelling_is_listed("main try attempt version", a->name, (size_t)first.base_length))
        return false;
    char *name = try_first_name(a);
    const bool has_first = node_child(a->parent, name) != NULL;
    free(name);
    return !has_first;
}

void paths_part(const Node **a, const Node **b) {
    while ((*a)->parent && !node_is_within(*b, (*a)->parent))
        *a = (*a)->parent;
    while ((*b)->parent && (*b)->parent != (*a)->parent)
        *b = (*b)->parent;
}
