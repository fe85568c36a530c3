/* The system's tables for Windows code pages: iconv, or Windows's own. posix/ and windows/ each have this. */
#ifndef SYSTEM_CODE_PAGES_H
#define SYSTEM_CODE_PAGES_H

#include <stddef.h>
#include <stdint.h>

/* The code point of one character of a code page, such as 1251; 0 if it has none, or the system lacks the table. */
uint32_t code_page_character(int code_page, const char *bytes, size_t size);

#endif
