#include "workbook/checker/choice.h"

#include "platform/containers.h"
#include "platform/text.h"

bool assignment_is_among(const Assignment *assignment, const Assignment **chosen) {
    for (ptrdiff_t i = 0; i < arrlen(chosen); i++)
        if (chosen[i] == assignment)
            return true;
    return false;
}

bool assignments_choose(const Assignment *all, const char *list, const Assignment ***chosen, Error *error) {
    char *copy = text_copy(list);
    const char *id = strtok(copy, ", ");
    for (; id; id = strtok(NULL, ", ")) {
        const Assignment *assignment = assignment_find(all, id, error);
        if (!assignment)
            break;
        if (!assignment_is_among(assignment, *chosen))
            arrput(*chosen, assignment);
    }
    const bool all_found = id == NULL;
    free(copy);
    return all_found && (*chosen || error_set(error, STATUS_USAGE, "\"%s\" names no assignment.", list));
}
