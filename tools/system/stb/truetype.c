/* stb is a set of headers; this is where one of them becomes code. */
#define STB_TRUETYPE_IMPLEMENTATION
#include <stb_truetype.h>
