/* In GBK and the other code pages of East Asia, no character's second byte is a separator, a quotation mark or a line
 * end. So the cells can be found without knowing the code page. */
#include "workbook/sheet/table.h"

#include "platform/containers.h"
#include "workbook/checker/escape.h"

#include <ctype.h>

enum { END = -1 };

static bool begins_with(const Text *bytes, const char *mark) {
    return bytes->length >= strlen(mark) && memcmp(bytes->data, mark, strlen(mark)) == 0;
}

/* Gives the size of the byte-order mark. Without one, UTF-16 is known by the zero halves of its ASCII characters. */
static size_t find_encoding(Table *table) {
    const Text *bytes = &table->bytes;
    size_t zeros[2] = {0, 0};
    bool is_ascii = true;
    for (size_t i = 0; i < bytes->length; i++) {
        zeros[i % 2] += bytes->data[i] == '\0';
        is_ascii = is_ascii && (unsigned char)bytes->data[i] < 0x80;
    }
    const bool marked_little = begins_with(bytes, "\xFF\xFE"), marked_big = begins_with(bytes, "\xFE\xFF");
    table->is_unicode = true;
    if (marked_little || marked_big || zeros[0] + zeros[1] > bytes->length / 16) {
        table->unit = 2;
        table->big_endian = marked_big || (!marked_little && zeros[0] > zeros[1]);
        return marked_little || marked_big ? 2 : 0;
    }
    table->unit = 1;
    if (begins_with(bytes, "\xEF\xBB\xBF"))
        return 3;
    table->encoding = encoding_guess(bytes->data);
    table->is_unicode = !is_ascii && table->encoding == ENCODING_UTF8;
    return 0;
}

static int unit_at(const Table *table, size_t at) {
    if (at + table->unit > table->bytes.length)
        return END;
    const unsigned char *bytes = (const unsigned char *)table->bytes.data + at;
    if (table->unit == 1)
        return bytes[0];
    return table->big_endian ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

static bool ends_cell(const Table *table, size_t at) {
    const int unit = unit_at(table, at);
    return unit == END || unit == table->dialect.separator || unit == '\r' || unit == '\n';
}

static bool ends_line(const Table *table, size_t at) {
    return unit_at(table, at) == '\n' || (unit_at(table, at) == '\r' && unit_at(table, at + table->unit) != '\n');
}

/* Adds one byte, or one character of UTF-16, and gives the place after it. */
static size_t take(const Table *table, size_t at, Text *native) {
    const int unit = unit_at(table, at), next = unit_at(table, at + table->unit);
    if (table->unit == 1) {
        text_append(native, table->bytes.data + at, 1);
        return at + 1;
    }
    const bool is_pair = unit >= 0xD800 && unit < 0xDC00 && next >= 0xDC00 && next < 0xE000;
    text_add_codepoint(native, (uint32_t)(is_pair ? 0x10000 + ((unit - 0xD800) << 10) + (next - 0xDC00) : unit));
    return at + (is_pair ? 4 : 2);
}

/* Takes what stands between two quotation marks, and gives the place after the second. */
static size_t take_quoted(Table *table, size_t at, int *line, Text *native) {
    const int first_line = *line;
    for (at += table->unit; unit_at(table, at) != END; at = take(table, at, native)) {
        const int unit = unit_at(table, at), next = unit_at(table, at + table->unit);
        if (unit == '"' && next != '"')
            return at + table->unit;
        if (unit == '"')
            at += table->unit;
        else if (unit == '\\' && next == '"' && table->dialect.backslash_escapes)
            at = take(table, at, native);
        *line += ends_line(table, at);
    }
    table->unclosed_line = first_line;
    return at;
}

static size_t space_at(const char *text) {
    if (strncmp(text, "\xC2\xA0", 2) == 0) /* a no-break space */
        return 2;
    return *text == ' ' || *text == '\n';
}

static char *text_of(const Table *table, const char *native) {
    Text decoded = encoding_to_utf8(table->encoding, native);
    for (char *at = strchr(decoded.data, '\r'); at; at = strchr(at + 1, '\r'))
        *at = at[1] == '\n' ? '\r' : '\n';
    char *clean = clean_text(decoded.data, SIZE_MAX);
    const char *first = clean;
    while (space_at(first))
        first += space_at(first);
    const char *end = first;
    for (const char *at = first; *at; at += space_at(at) ? space_at(at) : 1)
        if (!space_at(at))
            end = at + 1;
    char *text = text_format("%.*s", (int)(end - first), first);
    free(clean);
    text_free(&decoded);
    return text;
}

static Cell read_cell(Table *table, size_t at, int *line) {
    Cell cell = {.start = at, .quoted = unit_at(table, at) == '"'};
    Text native = {0};
    text_append(&native, "", 0);
    if (cell.quoted)
        at = take_quoted(table, at, line, &native);
    while (!ends_cell(table, at))
        at = take(table, at, &native);
    cell.end = at;
    cell.native = native.data;
    cell.text = text_of(table, native.data);
    return cell;
}

Table table_parse(const Text *bytes, Dialect dialect) {
    Table table = {.dialect = dialect};
    text_append(&table.bytes, bytes->data, bytes->length);
    size_t at = find_encoding(&table);
    for (int line = 1; unit_at(&table, at) != END; line++) {
        Row row = {.line = line};
        int after = END;
        do {
            const Cell cell = read_cell(&table, at, &line);
            arrput(row.cells, cell);
            after = unit_at(&table, cell.end);
            at = cell.end + table.unit;
        } while (after == dialect.separator);
        if (after == '\r' && unit_at(&table, at) == '\n')
            at += table.unit;
        arrput(table.rows, row);
    }
    return table;
}

void table_free(Table *table) {
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++) {
        Cell *cells = table->rows[i].cells;
        for (ptrdiff_t j = 0; j < arrlen(cells); j++) {
            free(cells[j].native);
            free(cells[j].text);
            free(cells[j].replacement);
        }
        arrfree(cells);
    }
    arrfree(table->rows);
    text_free(&table->bytes);
}

const char *row_text(const Row *row, int column) {
    return column >= 0 && column < arrlen(row->cells) ? row->cells[column].text : "";
}

int row_width(const Row *row) {
    int width = (int)arrlen(row->cells);
    while (width > 0 && !*row_text(row, width - 1))
        width--;
    return width;
}

void cell_replace(Cell *cell, const char *native) {
    free(cell->replacement);
    cell->replacement = text_copy(native);
}

static void write_unit(FILE *stream, const Table *table, uint32_t unit) {
    if (table->unit == 2 && table->big_endian)
        fputc((int)(unit >> 8), stream);
    fputc((int)(unit & 0xFF), stream);
    if (table->unit == 2 && !table->big_endian)
        fputc((int)(unit >> 8), stream);
}

static void write_replacement(FILE *stream, const Table *table, const Cell *cell) {
    const char *at = cell->replacement;
    const bool quoted = cell->quoted || strchr(at, table->dialect.separator) || strpbrk(at, "\"\r\n");
    if (quoted)
        write_unit(stream, table, '"');
    for (uint32_t previous = 0; *at;) {
        const uint32_t c = table->unit == 2 ? text_next_codepoint(&at) : (unsigned char)*at++;
        if (c == '"' && !(previous == '\\' && table->dialect.backslash_escapes))
            write_unit(stream, table, '"');
        if (c >= 0x10000)
            write_unit(stream, table, 0xD800 + ((c - 0x10000) >> 10));
        write_unit(stream, table, c >= 0x10000 ? 0xDC00 + (c & 0x3FF) : c);
        previous = c;
    }
    if (quoted)
        write_unit(stream, table, '"');
}

void table_write(FILE *stream, const Table *table) {
    size_t written = 0;
    for (ptrdiff_t i = 0; i < arrlen(table->rows); i++) {
        for (ptrdiff_t j = 0; j < arrlen(table->rows[i].cells); j++) {
            const Cell *cell = &table->rows[i].cells[j];
            if (!cell->replacement)
                continue;
            fwrite(table->bytes.data + written, 1, cell->start - written, stream);
            write_replacement(stream, table, cell);
            written = cell->end;
        }
    }
    fwrite(table->bytes.data + written, 1, table->bytes.length - written, stream);
}

bool cell_number(const char *text, double *number) {
    double digits = 0, divisor = 1;
    bool has_digit = false, after_mark = false;
    while (*text) {
        const uint32_t c = text_next_codepoint(&text);
        if (c < 0x80 && isdigit((int)c)) {
            digits = 10 * digits + (c - '0');
            divisor *= after_mark ? 10 : 1;
            has_digit = true;
        } else if (c == '.' || c == ',') {
            divisor = 1;
            after_mark = true;
        } else if (c != ' ' && c != 0xA0 && c != 0x202F) { /* spaces may stand between the thousands */
            return false;
        }
    }
    *number = digits / divisor;
    return has_digit && *number < 1e9;
}
