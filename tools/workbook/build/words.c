#include "workbook/build/words.h"

void words_add(Words *words, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *word = text_format_list(format, arguments);
    va_end(arguments);
    arrput(*words, word);
}

void words_add_split(Words *words, const char *parts) {
    while (parts && *parts) {
        const size_t length = strcspn(parts, " ");
        if (length > 0)
            words_add(words, "%.*s", (int)length, parts);
        parts += length + strspn(parts + length, " ");
    }
}

void words_add_once(Words *words, const char *word) {
    if (!words_have(*words, word))
        words_add(words, "%s", word);
}

bool words_have(Words words, const char *word) {
    for (size_t i = 0; i < arrlenu(words); i++)
        if (strcmp(words[i], word) == 0)
            return true;
    return false;
}

void words_free(Words words) {
    for (size_t i = 0; i < arrlenu(words); i++)
        free(words[i]);
    arrfree(words);
}

bool starts_with(const char *string, const char *start) {
    return strncmp(string, start, strlen(start)) == 0;
}
