/* What --export must write for the first frame of each step. */
#ifndef WATCHING_EXPORTS_H
#define WATCHING_EXPORTS_H

#include "steps/steps.h"

/* Fails the test unless the file holds the step's stripes. `refusal` is the tools' message if they wrote no file, or
 * else NULL. Only a few steps may be refused. */
void check_export(const Step *step, const char *path, const char *refusal);

#endif
