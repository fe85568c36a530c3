/* A step's parameters. Whatever its type, a value is a double here: a choice's index, 0 or 1 for a switch. */
#ifndef APP_PARAMS_H
#define APP_PARAMS_H

#include "platform/error.h"
#include "platform/text.h"

#include <lab/step.h>

typedef enum ParamType { PARAM_INT, PARAM_FLOAT, PARAM_CHOICE, PARAM_SWITCH } ParamType;

int param_count(const LabStep *step);
int param_choice_count(const LabParam *param);
ParamType param_type(const LabParam *param);
const char *param_type_name(const LabParam *param);

/* Whether the declaration makes sense. */
bool param_check(const LabParam *param, Error *error);

double param_get(const LabParam *param);
void param_set(const LabParam *param, double value);

/* Reads a value as typed, or says what would do. */
bool param_parse(const LabParam *param, const char *typed, double *value, Error *error);

/* The index of the parameter that NAME=... names, or -1. */
int param_find(const LabStep *step, const char *assignment, Error *error);

/* Carries out NAME=VALUE. */
bool param_assign(const LabStep *step, const char *assignment, Error *error);

/* A value as --set takes it, and all the values that it takes. The caller frees these. */
char *param_format(const LabParam *param, double value);
char *param_describe_range(const LabParam *param);

/* For the panel: the present value's place on its slider, the round value at a place, and the next value up or down. */
float param_fraction(const LabParam *param);
double param_at_fraction(const LabParam *param, float fraction);
double param_neighbour(const LabParam *param, int direction);

#endif
