/* --record: a film of the step, drawn without a window and encoded by ffmpeg. */
#ifndef APP_FILM_H
#define APP_FILM_H

#include "platform/error.h"

/* Checks the film's options against the chosen step, and puts each swept parameter at its start. Needs no OpenGL. */
bool film_prepare(Error *error);

/* Needs the step started. The file appears whole or not at all. */
bool film_record(Error *error);

#endif
