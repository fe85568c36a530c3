/* The solution's frames, which answers are judged against. They are made on this machine, and kept in a folder so that
 * the next check builds and runs only the answer. */
#ifndef WORKBOOK_CHECKER_REFERENCE_H
#define WORKBOOK_CHECKER_REFERENCE_H

#include "workbook/checker/attempt.h"

/* Says what is wrong unless the attempt at the solution was made in full. */
bool reference_succeeded(const Assignment *assignment, const Attempt *solution, Error *error);

/* Builds and runs the solution in the new folder `folder`. */
bool reference_make(const Assignment *assignment, const char *folder, const AttemptSettings *settings, Error *error);

/* What the first requirement says that the solution in that folder does not meet itself, or NULL. The caller frees it.
 */
char *reference_first_unmet(const Assignment *assignment, const char *folder);

/* Copies the frames from an attempt's folder. If that fails they are merely made again next time. */
void reference_keep(const Assignment *assignment, const char *made, const char *kept);

/* Whether the kept frames are whole, and of today's solution, checks and library. */
bool reference_is_fresh(const Assignment *assignment, const char *kept);

/* Whether two attempts' frames come from different drivers. */
bool reference_driver_differs(const char *kept, const char *attempt_folder);

#endif
