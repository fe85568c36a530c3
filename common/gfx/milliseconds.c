#include <lab/measure.h>

#include "platform/clock.h"

double lab_milliseconds(void) {
    return 1000 * clock_seconds();
}
