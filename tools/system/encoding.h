/* Text that an editor saved in a Windows code page, as Visual Studio and Dev-C++ do. Nothing in such text says which
 * code page it is in, so that is guessed from its bytes. */
#ifndef SYSTEM_ENCODING_H
#define SYSTEM_ENCODING_H

#include "platform/text.h"

typedef enum Encoding {
    ENCODING_UTF8,
    ENCODING_CP1252,
    ENCODING_CP1251,
    ENCODING_GBK,
    /* Windows uses the code pages of DOS for the names in a zip file. */
    ENCODING_CP866,
    ENCODING_CP437,
    ENCODING_CP850,
} Encoding;

/* ASCII counts as UTF-8, and so does UTF-8 with a few damaged bytes. */
Encoding encoding_guess(const char *bytes);

/* The same for the name of a file. A name is short, so `usual`, the guess for all the names around it, decides a close
 * case. Give ENCODING_UTF8 if there is no such guess. */
Encoding encoding_guess_file_name(const char *bytes, Encoding usual);

const char *encoding_name(Encoding encoding); /* "CP1251 (Cyrillic)" */

/* The code point at *cursor, which moves past it. Bytes that are no character give U+FFFD. */
uint32_t encoding_next(Encoding encoding, const char **cursor);

/* False if the system has no table for it. */
bool encoding_is_available(Encoding encoding);

Text encoding_to_utf8(Encoding encoding, const char *bytes);

/* Each text that is shown or reported passes through `watch`. If any was not UTF-8, `warning` gives a message that
 * names the likely cause, once in a run, for the caller to free. Otherwise it gives NULL. */
void encoding_watch(const char *string);
char *encoding_warning(void);

#endif
