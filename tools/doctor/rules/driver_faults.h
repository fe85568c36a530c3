/* Blank pictures that a driver is known to cause. Each was found again with a plain program, and docs/drivers.md lists
 * them. They are tried before the rules that would blame the student. */
#ifndef DOCTOR_RULES_DRIVER_FAULTS_H
#define DOCTOR_RULES_DRIVER_FAULTS_H

#include "doctor/rules/case.h"

bool driver_drops_primitives(Case *c);
bool driver_loses_outputs(Case *c); /* for a draw whose primitives reach the rasteriser */

#endif
