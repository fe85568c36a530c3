#include "app/facts.h"

#include "platform/containers.h"
#include "platform/text.h"

#include <lab/step.h>
#include <math.h>

static Fact *facts;

const Fact *facts_all(void) {
    return facts;
}

/* Takes over the text. */
static Fact *give(const char *name, char *text) {
    ptrdiff_t i = 0;
    while (i < arrlen(facts) && strcmp(facts[i].name, name) != 0)
        i++;
    if (i == arrlen(facts))
        arrput(facts, ((Fact){.name = text_copy(name)}));
    free(facts[i].text);
    facts[i] = (Fact){.name = facts[i].name, .text = text, .phase = record.phase};
    return &facts[i];
}

void lab_fact(const char *name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    give(name, text_format_list(format, arguments));
    va_end(arguments);
}

void lab_fact_number(const char *name, double value) {
    const bool is_count = value >= 0 && value < 1e15 && (value == floor(value) || value >= 1e4);
    Fact *fact = give(name, is_count ? text_copy(text_count((uint64_t)round(value)).text) : text_format("%.4g", value));
    fact->is_number = true;
    fact->number = value;
}

void facts_give_unlisted(const char *name, double number, const char *text) {
    Fact *fact = give(name, text ? text_copy(text) : text_format("%g", number));
    fact->is_number = !text;
    fact->number = number;
    fact->unlisted = true;
}

void facts_mark_stale(Phase phase) {
    for (ptrdiff_t i = 0; i < arrlen(facts); i++)
        facts[i].stale = facts[i].phase == phase;
}

static void remove_fact(ptrdiff_t i) {
    free(facts[i].name);
    free(facts[i].text);
    arrdel(facts, (size_t)i);
}

void facts_drop_stale(bool drop) {
    for (ptrdiff_t i = arrlen(facts) - 1; drop && i >= 0; i--)
        if (facts[i].stale)
            remove_fact(i);
}

void facts_clear(void) {
    while (arrlen(facts) > 0)
        remove_fact(arrlen(facts) - 1);
    arrfree(facts);
}
