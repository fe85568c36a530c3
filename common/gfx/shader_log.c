/* The forms that an error takes:
 *
 *     0:12(5): error: ...             Mesa
 *     0(12) : error C1008: ...        NVIDIA
 *     ERROR: 0:12: ...                AMD, Apple, Intel
 */
#include "gfx/shader_log.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* How surely a line is an error of its own, from least to most. */
typedef enum Rank { NO_ERROR_IN_IT, MENTIONS_ERROR, BEGINS_WITH_ERROR, ERROR_WITH_PLACE } Rank;

static bool begins(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static bool mentions(LogLine line, const char *word) {
    const char *at = strstr(line.words, word);
    return at && at < line.words + line.length;
}

static LogLine read_line(const char *start) {
    LogLine line = {.words = start};
    const char *place = begins(start, "ERROR: ") ? start + strlen("ERROR: ") : start;
    const char *after_file = place + strspn(place, "0123456789");
    const bool has_place =
        after_file > place && (*after_file == ':' || *after_file == '(') && isdigit((unsigned char)after_file[1]);
    if (has_place) {
        char *end = NULL;
        const long number = strtol(after_file + 1, &end, 10);
        line.number = number < INT32_MAX ? (int)number : 0;
        line.words = end + strspn(end, "0123456789():, ");
    }
    line.length = (int)strcspn(line.words, "\r\n");
    return line;
}

static Rank rank_of(const char *start, LogLine line) {
    if (begins(start, "WARNING") || begins(line.words, "warning") || begins(line.words, "preprocessor warning"))
        return NO_ERROR_IN_IT; /* it may quote a variable that is called "error" */
    if (!begins(start, "ERROR") && !mentions(line, "error"))
        return NO_ERROR_IN_IT;
    if (line.words > start)
        return ERROR_WITH_PLACE;
    return begins(start, "ERROR") || begins(start, "error") ? BEGINS_WITH_ERROR : MENTIONS_ERROR;
}

LogLine shader_log_first_error(const char *log) {
    LogLine best = read_line(log);
    Rank best_rank = NO_ERROR_IN_IT;
    for (const char *start = log; *start;) {
        const LogLine line = read_line(start);
        const Rank rank = rank_of(start, line);
        if (rank > best_rank) {
            best = line;
            best_rank = rank;
        }
        start = line.words + line.length;
        start += strspn(start, "\r\n");
    }
    return best;
}
