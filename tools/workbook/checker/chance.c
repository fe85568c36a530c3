#include "workbook/checker/chance.h"

#include "platform/clock.h"
#include "platform/system.h"
#include "platform/text.h"
#include "workbook/checker/sources.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_DECIMALS = 6 };

Chance chance_for(unsigned seed, const char *assignment, const char *run) {
    char *words = text_format("%u %s %s", seed, assignment, run);
    const Chance chance = {hash_bytes(0, words, strlen(words))};
    free(words);
    return chance;
}

/* SplitMix64: the same numbers on every system, which rand does not give. */
static uint64_t next(Chance *chance) {
    uint64_t bits = chance->state += 0x9E3779B97F4A7C15u;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9u;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBu;
    return bits ^ bits >> 31;
}

int64_t chance_between(Chance *chance, int64_t least, int64_t most) {
    return least + (int64_t)(next(chance) % (uint64_t)(most - least + 1));
}

/* One end of a range. `decimals` grows to the number that it has. */
static bool read_end(const char *word, double *value, int *decimals) {
    const char *point = strchr(word, '.');
    if (point && (int)strlen(point + 1) > *decimals)
        *decimals = (int)strlen(point + 1);
    return word[strspn(word, "-.0123456789")] == '\0' && text_to_number(word, value) && fabs(*value) <= 1e9;
}

static bool add_number(Chance *chance, char *range, Text *filled) {
    char *dots = strstr(range, "..");
    *dots = '\0';
    double least = 0, most = 0;
    int decimals = 0;
    if (!read_end(range, &least, &decimals) || !read_end(dots + 2, &most, &decimals) || least > most ||
        decimals > MOST_DECIMALS)
        return false;
    const double scale = pow(10, decimals);
    const int64_t scaled = chance_between(chance, llround(least * scale), llround(most * scale));
    text_add(filled, "%.*f", decimals, (double)scaled / scale);
    return true;
}

static void add_choice(Chance *chance, const char *choices, Text *filled) {
    int bars = 0;
    for (const char *at = choices; *at; at++)
        bars += *at == '|';
    for (int64_t skip = chance_between(chance, 0, bars); skip > 0; skip--)
        choices += strcspn(choices, "|") + 1;
    text_append(filled, choices, strcspn(choices, "|"));
}

/* `inside` is what stood between two braces. Braces with no range in them stay as they are. */
static bool add_value(Chance *chance, char *inside, Text *filled) {
    if (strchr(inside, '|'))
        add_choice(chance, inside, filled);
    else if (strstr(inside, ".."))
        return add_number(chance, inside, filled);
    else
        text_add(filled, "{%s}", inside);
    return true;
}

char *chance_fill(Chance *chance, const char *options, Error *error) {
    Text filled = {0};
    for (const char *open; (open = strchr(options, '{')) != NULL;) {
        const int length = (int)strcspn(open, "}");
        text_append(&filled, options, (size_t)(open - options));
        char *inside = text_format("%.*s", length - 1, open + 1);
        const bool added = open[length] == '}' && add_value(chance, inside, &filled);
        free(inside);
        if (!added) {
            error_set(error, STATUS_FAILURE, "%.*s is not a range such as {3..64}, {0.1..0.8} or {house|roof}",
                      length + 1, open);
            text_free(&filled);
            return NULL;
        }
        options = open + length + 1;
    }
    text_append(&filled, options, strlen(options));
    return filled.data;
}

unsigned chance_fresh_seed(void) {
    const double moment[] = {(double)time(NULL), clock_seconds(), (double)system_process_id()};
    Chance chance = {hash_bytes(0, moment, sizeof moment)};
    return (unsigned)chance_between(&chance, CHECK_SEED + 1, LARGEST_SEED);
}
