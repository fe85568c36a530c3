/* A CSV file that someone else wrote. It keeps the file's bytes and knows where each cell lies in them, so that it can
 * be written again with a few cells changed and every other byte as it was. */
#ifndef WORKBOOK_SHEET_TABLE_H
#define WORKBOOK_SHEET_TABLE_H

#include "platform/text.h"
#include "system/encoding.h"

#include <stdio.h>

typedef struct Dialect {
    char separator;
    bool backslash_escapes; /* PHP does not double a quotation mark that follows a backslash */
} Dialect;

/* A native text is in the file's code page, if it has one, and otherwise in UTF-8. */
typedef struct Cell {
    size_t start, end; /* bytes of the file, with the quotation marks */
    bool quoted;
    char *native;
    char *text;        /* clean text (escape.h), without the spaces around it */
    char *replacement; /* native; NULL unless the cell is to change */
} Cell;

typedef struct Row {
    Cell *cells; /* an array (containers.h) */
    int line;    /* where it begins */
} Row;

typedef struct Table {
    Text bytes;
    size_t unit; /* bytes: 2 for UTF-16, otherwise 1 */
    bool big_endian;
    Encoding encoding; /* of the native texts */
    bool is_unicode;   /* false also for plain ASCII, which its reader may take for any code page */
    Dialect dialect;
    Row *rows;         /* an array */
    int unclosed_line; /* where a quotation mark opens and is never closed, or 0 */
} Table;

/* Copies the bytes. Any bytes make a table. */
Table table_parse(const Text *bytes, Dialect dialect);
void table_free(Table *table);

/* "" where the row has no such cell. */
const char *row_text(const Row *row, int column);

/* The number of cells up to the last one that is not empty. */
int row_width(const Row *row);

/* Copies the text. */
void cell_replace(Cell *cell, const char *native);

void table_write(FILE *stream, const Table *table);

/* Reads a number that is not negative, as Moodle and Canvas do: the last point or comma is the decimal mark. */
bool cell_number(const char *text, double *number);

#endif
