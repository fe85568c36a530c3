/* What check.json may ask of one value, and how to say that it was not so.
 *
 *     12   "GL_POINTS"   true   null      just that
 *     "solution"                          what the solution has
 *     [a, b]                              one of these
 *     {"is": x, "within": 0.01}   {"min": x, "max": y}   {"not": x}   {"has": x}   {"lacks": x}
 *     {"max": "solution", "times": 1.5}
 */
#ifndef WORKBOOK_JUDGE_EXPECTATION_H
#define WORKBOOK_JUDGE_EXPECTATION_H

#include "platform/text.h"
#include "workbook/judge/json.h"

/* Why a requirement is not met. */
typedef struct Reason {
    Text expected, found;
} Reason;

void reason_free(Reason *reason);

bool expectation_validate(const cJSON *expectation, Error *error);

/* Whether each key of an object is one of these words, which stand between single spaces. */
bool keys_are_among(const cJSON *object, const char *words, Error *error);

/* `solution` is the solution's value of the same thing; it and `value` may be NULL, which counts as null. */
bool expectation_met(const cJSON *expectation, const cJSON *value, const cJSON *solution);
void expectation_describe(Text *text, const cJSON *expectation, const cJSON *solution);
void value_describe(Text *text, const cJSON *value);

/* Judges one named value; if it falls short, adds it to the reason. */
bool expect_named(const char *name, const cJSON *expectation, const cJSON *value, const cJSON *solution,
                  Reason *reason);
bool expect_number(const char *name, const cJSON *expectation, double value, double solution, Reason *reason);

/* Judges each member of `expectations` on the member of that name in `values`. `reason` may be NULL. */
bool expect_members(const cJSON *expectations, const cJSON *values, const cJSON *solution, Reason *reason);

#endif
