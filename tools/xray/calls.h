/* The frame's calls as the source has them, and the values that are the same for every vertex of the picked one. */
#ifndef XRAY_CALLS_H
#define XRAY_CALLS_H

#include "xray/subject.h"

void calls_take(const Subject *subject);
float calls_draw(const Subject *subject, Rect area); /* returns the height that it used */
void calls_draw_uniforms(Rect area);
void calls_free(void);

#endif
