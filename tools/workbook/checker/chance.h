/* The values of random runs. A run's options may hold ranges, and a seed decides what stands in their place:
 *
 *     {3..64}   {0.10..0.80}   {house|roof}
 */
#ifndef WORKBOOK_CHECKER_CHANCE_H
#define WORKBOOK_CHECKER_CHANCE_H

#include "platform/error.h"

#include <stdint.h>

enum { CHECK_SEED = 1, LARGEST_SEED = 999999999 }; /* `check` always uses the first, so that it can keep its frames */

typedef struct Chance {
    uint64_t state;
} Chance;

/* Each run has numbers of its own, so one assignment's do not depend on which others are graded. */
Chance chance_for(unsigned seed, const char *assignment, const char *run);

int64_t chance_between(Chance *chance, int64_t least, int64_t most); /* both included */

/* The options with a value for each range, for the caller to free. NULL if a range is wrong. */
char *chance_fill(Chance *chance, const char *options, Error *error);

/* A seed that nobody can know beforehand. */
unsigned chance_fresh_seed(void);

#endif
