/* The sliders, and under them the stages with what went into and came out of each. */
#ifndef XRAY_PIPELINE_H
#define XRAY_PIPELINE_H

#include "xray/subject.h"

#define PIPELINE_HEIGHT 88.0f
void pipeline_take(const Subject *subject);
void pipeline_draw(const Subject *subject, Rect area);

#endif
