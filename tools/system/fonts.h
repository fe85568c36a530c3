/* The fonts that are built into the tools: DejaVuSans.ttf and DejaVuSansMono.ttf. */
#ifndef SYSTEM_FONTS_H
#define SYSTEM_FONTS_H

#include "platform/bundle.h"

extern const FileBundle bundle_fonts;

#endif
