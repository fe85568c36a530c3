/* A run for the checker. It gives the option --channel, which names a folder (system/channel.h). The frame's report,
 * picture and geometry go there, so nothing that the step prints can be taken for them. */
#ifndef APP_JUDGED_H
#define APP_JUDGED_H

#include "app/options.h"
#include "capture/export.h"

#include <cjson/cJSON.h>

/* Sets the options as the checker's request asks. */
bool judged_begin(Options *options, Error *error);

/* After the frame. Takes the report over, and draws more frames if the request or the geometry calls for them. */
bool judged_take_report(cJSON *report, Unproject *unproject, Error *error);

/* Sends the report and ends the program, so that none of the step's code runs after that. */
_Noreturn void judged_end(Status status);

#endif
