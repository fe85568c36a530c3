#include "workbook/sheet/column.h"

#include "platform/containers.h"

#include <ctype.h>

typedef bool Fits(const char *heading, int column, const char *typed);

static bool begins_with(const char *text, const char *start) {
    for (; *start; text++, start++)
        if (tolower((unsigned char)*text) != tolower((unsigned char)*start))
            return false;
    return true;
}

/* Canvas puts its number for the assignment after the title: "Lab 1 (501)". */
static bool is_title(const char *heading, int column, const char *typed) {
    (void)column;
    if (!begins_with(heading, typed))
        return false;
    const char *rest = heading + strlen(typed);
    return !*rest || (begins_with(rest, " (") && strcmp(rest + 2 + strspn(rest + 2, "0123456789"), ")") == 0);
}

static bool is_digit(char letter) {
    return isdigit((unsigned char)letter);
}

/* A number is never cut: "Lab 1" is no part of "Lab 12". And 6 fits both the sixth column and "Lab 6", so that neither
 * is taken for the other. */
static bool is_part_or_place(const char *heading, int column, const char *typed) {
    char place[16];
    snprintf(place, sizeof place, "%d", column + 1);
    const size_t length = strlen(typed);
    for (const char *at = heading; *at; at++) {
        if (!begins_with(at, typed))
            continue;
        const bool cuts_before = at > heading && is_digit(at[-1]) && is_digit(*at);
        if (!cuts_before && !(is_digit(at[length - 1]) && is_digit(at[length])))
            return true;
    }
    return strcmp(place, typed) == 0;
}

const MarkColumn *column_called(const Layout *layout, const char *typed) {
    Fits *const ways[] = {is_title, is_part_or_place};
    for (size_t way = 0; *typed && way < COUNT_OF(ways); way++) {
        const MarkColumn *found = NULL;
        for (ptrdiff_t i = 0; i < arrlen(layout->candidates); i++) {
            const MarkColumn *candidate = &layout->candidates[i];
            if (!ways[way](row_text(layout->headings, candidate->column), candidate->column, typed))
                continue;
            if (found)
                return NULL;
            found = candidate;
        }
        if (found)
            return found;
    }
    return NULL;
}
