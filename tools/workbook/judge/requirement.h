/* One entry of "requirements" in a check.json. docs/adding-assignments.md describes each kind. */
#ifndef WORKBOOK_JUDGE_REQUIREMENT_H
#define WORKBOOK_JUDGE_REQUIREMENT_H

#include "workbook/judge/expectation.h"
#include "workbook/judge/frame.h"

/* Refuses a key that means nothing, since a misspelt one would check nothing. The rest take a valid requirement. */
bool requirement_validate(const cJSON *requirement, Error *error);

/* `run` is a member of the assignment's runs. */
bool requirement_applies(const cJSON *requirement, const cJSON *run);
bool requirement_needs_shape(const cJSON *requirement);
bool requirement_needs_effects(const cJSON *requirement);

/* Fills the reason if it is not met. */
bool requirement_met(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason);

#endif
