/* The call's indices in a row. Under each stands the primitive that it completes. */
#ifndef XRAY_ORDER_H
#define XRAY_ORDER_H

#include "xray/subject.h"

/* Its height is 0 for a call whose order of vertices says nothing. */
float order_height(const Subject *subject);
void order_take(const Subject *subject, Rect area);
void order_draw(const Subject *subject, Rect area);

#endif
