/* How much each attribute matters to the picture. The frame is drawn again with that attribute stuck at its first
 * value. Data that is bound but not used then changes nothing. */
#ifndef APP_EFFECTS_H
#define APP_EFFECTS_H

#include <cjson/cJSON.h>

/* Adds "effect", the share of the drawn pixels that change, to the first attributes of the frame's report. */
void effects_add(cJSON *report);

#endif
