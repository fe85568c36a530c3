/* stb is a set of headers; this is where one of them becomes code. */
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>
