/* Keeping other people's text as text in a terminal, a spreadsheet, XML and HTML. */
#ifndef WORKBOOK_CHECKER_ESCAPE_H
#define WORKBOOK_CHECKER_ESCAPE_H

#include <stdio.h>

/* A new string of valid UTF-8, cut at about `limit` bytes, whose only control character is the line feed. */
char *clean_text(const char *text, size_t limit);

/* These take clean text. */
void write_markup(FILE *stream, const char *text); /* in an element or a quoted attribute */
void write_csv_cell(FILE *stream, const char *text);

void write_base64(FILE *stream, const void *bytes, size_t size);

#endif
