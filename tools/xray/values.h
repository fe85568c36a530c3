/* An attribute's bytes as the numbers that the vertex shader receives. */
#ifndef XRAY_VALUES_H
#define XRAY_VALUES_H

#include "record/record.h"

enum { VALUES_MAX_BYTES = 32 };

/* Decodes attribute->bytes bytes, and returns how many numbers they are. They come in the order of their bytes. */
int values_decode(const RecordAttribute *attribute, const unsigned char *bytes, double values[4]);

/* "float", "ubyte" and so on. */
const char *values_type_name(GLenum type);

#endif
