/* The values that the step has worked out, from lab_fact and lab_fact_number. */
#ifndef APP_FACTS_H
#define APP_FACTS_H

#include "record/record.h"

typedef struct Fact {
    char *name, *text;
    bool is_number;
    double number;
    Phase phase;
    bool stale;
    bool unlisted; /* in the report but not the panel, because a chart shows it */
} Fact;

/* An stb_ds array, in the order that they were first given. */
const Fact *facts_all(void);

/* A fact of a chart: the text, or the number if that is NULL. NaN is null in the report. */
void facts_give_unlisted(const char *name, double number, const char *text);

/* Around a phase's function: its old facts that it does not give again are dropped, or else kept. */
void facts_mark_stale(Phase phase);
void facts_drop_stale(bool drop);

void facts_clear(void);

#endif
