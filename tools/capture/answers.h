/* Finds out what record_ask is asked, from the driver or by an experiment. */
#ifndef CAPTURE_ANSWERS_H
#define CAPTURE_ANSWERS_H

#include "record/record.h"

Answer answers_find_out(const RecordDraw *asked, Topic topic, int subject);

#endif
