#include "workbook/checker/escape.h"

#include "platform/text.h"

#include <string.h>

char *clean_text(const char *text, size_t limit) {
    Text clean = {0};
    text_append(&clean, "", 0);
    while (*text && clean.length < limit) {
        const uint32_t c = text_next_codepoint(&text);
        const bool is_control = (c < 0x20 && c != '\n') || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
        if (c == '\t')
            text_add_codepoint(&clean, ' ');
        else if (c != '\r')
            text_add_codepoint(&clean, is_control ? 0xFFFD : c);
    }
    return clean.data;
}

void write_markup(FILE *stream, const char *text) {
    for (; *text; text++) {
        if (strchr("<>&\"'", *text))
            fprintf(stream, "&#%d;", *text);
        else
            fputc(*text, stream);
    }
}

void write_csv_cell(FILE *stream, const char *text) {
    /* Quotes do not stop a spreadsheet from taking =, +, - or @ for a formula; an apostrophe does. */
    const char first = text[strspn(text, " \n")];
    fputs(first && strchr("=+-@", first) ? "\"'" : "\"", stream);
    for (; *text; text++) {
        if (*text == '"')
            fputc('"', stream);
        fputc(*text, stream);
    }
    fputc('"', stream);
}

void write_base64(FILE *stream, const void *bytes, size_t size) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        const size_t count = size - at < 3 ? size - at : 3;
        unsigned char three[3] = {0};
        memcpy(three, (const char *)bytes + at, count);
        const uint32_t bits = (uint32_t)three[0] << 16 | (uint32_t)three[1] << 8 | three[2];
        for (size_t i = 0; i < 4; i++)
            fputc(i <= count ? digits[bits >> (18 - 6 * i) & 63] : '=', stream);
    }
}
