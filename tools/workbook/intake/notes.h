/* The lines of Student.unplaced and of the remarks. They quote strangers' names, so they are cleaned and kept short. */
#ifndef WORKBOOK_INTAKE_NOTES_H
#define WORKBOOK_INTAKE_NOTES_H

#include "workbook/intake/tree.h"

/* Adds a line, unless there are many already. */
void note_add(Text *lines, const char *format, ...) LAB_PRINTF(2, 3);

/* A new string of clean text (escape.h) on one line. */
char *note_clean(const char *text, size_t limit);

/* Returned by value, for use within one expression: note_add(lines, "%s is damaged.", note_path(node).text). */
typedef struct NoteText {
    char text[1024];
} NoteText;

NoteText note_path(const Node *node);
NoteText note_list(const Node *const *nodes, size_t count); /* "a.c, b.c and 5 more" */
NoteText note_files(const Node *folder);                    /* the same, of all the files in it */

#endif
