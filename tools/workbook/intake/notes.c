#include "workbook/intake/notes.h"

#include "workbook/checker/escape.h"

enum { MOST_LINES = 40, MOST_LINE_BYTES = 2000, MOST_PATH_BYTES = 160, MOST_LISTED = 8 };

char *note_clean(const char *text, size_t limit) {
    char *clean = clean_text(text, limit);
    for (char *line_feed = clean; (line_feed = strchr(line_feed, '\n'));)
        *line_feed = ' ';
    return clean;
}

void note_add(Text *lines, const char *format, ...) {
    int count = 0;
    for (size_t i = 0; i < lines->length; i++)
        count += lines->data[i] == '\n';
    if (count == MOST_LINES)
        text_add(lines, "There is more, which is not listed.\n");
    if (count >= MOST_LINES)
        return;
    va_list arguments;
    va_start(arguments, format);
    char *line = text_format_list(format, arguments), *clean = note_clean(line, MOST_LINE_BYTES);
    va_end(arguments);
    text_add(lines, "%s\n", clean);
    free(clean);
    free(line);
}

NoteText note_path(const Node *node) {
    const Node *root = node;
    while (root->parent)
        root = root->parent;
    char *path = node_path(node, root);
    const char *shown = path;
    while (strlen(shown) > MOST_PATH_BYTES) /* its end says most */
        text_next_codepoint(&shown);
    NoteText note;
    snprintf(note.text, sizeof note.text, "%s%s", shown > path ? "..." : "", shown);
    free(path);
    return note;
}

NoteText note_list(const Node *const *nodes, size_t count) {
    Text list = {0};
    text_add(&list, "%s", count ? "" : "no files");
    size_t listed = 0;
    for (; listed < count && listed < MOST_LISTED && list.length < sizeof(NoteText) - 2 * (size_t)MOST_PATH_BYTES;
         listed++)
        text_add(&list, "%s%s%s", listed ? ", " : "", note_path(nodes[listed]).text,
                 nodes[listed]->kind == NODE_FOLDER ? "/" : "");
    if (listed < count)
        text_add(&list, " and %d more", (int)(count - listed));
    NoteText note;
    snprintf(note.text, sizeof note.text, "%s", list.data);
    text_free(&list);
    return note;
}

static void gather_files(const Node *node, const Node ***files) {
    if (node->ignored || (!node->children && !node_is_empty(node)))
        arrput(*files, node);
    for (ptrdiff_t i = 0; i < arrlen(node->children) && !node->ignored; i++)
        gather_files(node->children[i], files);
}

NoteText note_files(const Node *folder) {
    const Node **files = NULL;
    gather_files(folder, &files);
    const NoteText note = note_list(files, arrlenu(files));
    arrfree(files);
    return note;
}
