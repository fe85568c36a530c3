/* A step from steps/ in the form that the tools run. */
#ifndef WATCHING_LAB_STEP_H
#define WATCHING_LAB_STEP_H

#include "steps/steps.h"

#include <lab/step.h>

extern const Lab watched_lab;
extern const Step *watched_step; /* what the lab's only step does */

#endif
