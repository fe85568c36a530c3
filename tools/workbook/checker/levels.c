#include "workbook/checker/levels.h"

#include "workbook/build/source_text.h"

#include <ctype.h>

/* The parts of the statement `array[index] = value;`. Each points at the mark that it is named after. */
typedef struct Statement {
    const char *name_end, *open, *close, *equals, *semicolon;
} Statement;

static bool is_gap(const char *at) {
    return isspace((unsigned char)*at) || starts_with(at, "//") || starts_with(at, "/*");
}

static const char *past_gaps(const char *at) {
    while (is_gap(at))
        at = source_token_end(at);
    return at;
}

/* The first `mark` outside any brackets, or NULL if the expression ends in another way. */
static const char *expression_end(const char *at, char mark) {
    for (int depth = 0; *at && !strchr("{}#", *at); at = source_token_end(at)) {
        if (depth == 0 && *at == mark)
            return at;
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (depth < 0 || *at == ';' || (depth == 0 && *at == ','))
            break;
    }
    return NULL;
}

/* `at` is just after the array's name. False unless it is such a statement, with an index that is not a number. */
static bool read_statement(const char *at, Statement *statement) {
    statement->name_end = at;
    statement->open = past_gaps(at);
    statement->close = *statement->open == '[' ? expression_end(statement->open + 1, ']') : NULL;
    if (!statement->close || statement->open + 1 + strspn(statement->open + 1, " 0123456789") == statement->close)
        return false;
    statement->equals = past_gaps(statement->close + 1);
    const bool assigns = statement->equals[0] == '=' && statement->equals[1] != '=';
    statement->semicolon = assigns ? expression_end(statement->equals + 1, ';') : NULL;
    return statement->semicolon != NULL;
}

static void add_between(Text *text, const char *mark, const char *next_mark) {
    text_append(text, mark + 1, (size_t)(next_mark - mark - 1));
}

static void add_statement(Text *copy, const char *array, int length, const Statement *statement) {
    text_append(copy, statement->name_end, (size_t)(statement->open - statement->name_end)); /* for its line ends */
    text_add(copy, "{ int checker_index = int(");
    add_between(copy, statement->open, statement->close);
    text_add(copy, ");");
    add_between(copy, statement->close, statement->equals);
    text_add(copy, "float checker_level =");
    add_between(copy, statement->equals, statement->semicolon);
    text_add(copy, ";");
    for (int i = 0; i < length; i++)
        text_add(copy, " if (checker_index == %d) %s[%d] = checker_level;", i, array, i);
    text_add(copy, " }");
}

Text levels_at_constant_indices(const char *glsl) {
    static const char outer[] = "gl_TessLevelOuter", inner[] = "gl_TessLevelInner";
    Text copy = {0};
    text_append(&copy, "", 0);
    bool statement_may_start = false;
    for (const char *at = glsl, *end; *at; at = end) {
        end = source_token_end(at);
        const bool is_outer = starts_with(at, outer);
        Statement statement;
        if (statement_may_start && (is_outer || starts_with(at, inner)) &&
            read_statement(at + strlen(outer), &statement)) {
            add_statement(&copy, is_outer ? outer : inner, is_outer ? 4 : 2, &statement);
            end = statement.semicolon + 1;
            continue;
        }
        text_append(&copy, at, (size_t)(end - at));
        if (!is_gap(at))
            statement_may_start = strchr(";{})", *at) || starts_with(at, "else");
    }
    return copy;
}
