/* A download as one tree, in which an archive is like a folder.
 *
 * The names exist in memory only. An unpacked file has a number for its name on the disk, so no name in an archive can
 * lead out of a folder or replace another file, and the rules of the disk for letter case do not matter. */
#ifndef WORKBOOK_INTAKE_TREE_H
#define WORKBOOK_INTAKE_TREE_H

#include "platform/containers.h"
#include "system/encoding.h"
#include "workbook/checker/assignment.h"

typedef enum NodeKind { NODE_FILE, NODE_FOLDER, NODE_ARCHIVE } NodeKind;

typedef struct Node Node;
struct Node {
    NodeKind kind;
    char *name; /* UTF-8, with no slash or backslash */
    Node *parent;
    Node **children; /* an array (containers.h) */
    char *path;      /* where its bytes are; NULL for a folder, and for a file that was only listed */
    uint64_t size;
    char *fault;  /* why it cannot be read, as in "has a password"; or NULL */
    bool ignored; /* it shows that something was handed in, and is not looked at */
    bool outside; /* its path led out of its folder */

    /* programs.h fills these. */
    bool is_program;
    bool is_starter;            /* its text is that of an assignment's starter */
    const Assignment *declared; /* by .name = "ID" */
    const Assignment *hinted;   /* by a comment, a string or a task.md */

    /* roster.h fills these. */
    bool is_top;               /* a student's own folder. The paths in messages begin below it */
    uint64_t attachment;       /* as in SystemName */
    const Assignment *setting; /* the one that the folders above the student name */
};

typedef struct Tree {
    Node **nodes; /* an array that owns them all */
    struct {
        char *key; /* the parent's address, and the bytes of the name as they were stored */
        Node *value;
    } * index;
} Tree;

/* The parent may be NULL. */
Node *tree_add(Tree *tree, Node *parent, NodeKind kind, const char *name);

/* Adds an entry by its path as it was stored, with the folders on the way. `file` is where its bytes are, and `fault`
 * is as in Node; each may be NULL. Litter is left out. Gives the node if it is a new one, or else NULL. */
typedef struct TreeEntry {
    const char *stored;
    Encoding usual;
    bool is_folder;
    const char *file, *fault;
} TreeEntry;
Node *tree_add_entry(Tree *tree, Node *top, const TreeEntry *entry);

/* Adds all that is in a folder on the disk. */
void tree_add_folder(Tree *tree, Node *folder, const char *path);

void tree_free(Tree *tree);

void node_set_fault(Node *node, const char *fault); /* it loses its children */
void node_rename(Node *node, const char *name);

const Node *node_child(const Node *folder, const char *name); /* in any letter case; or NULL */
bool node_is_within(const Node *node, const Node *folder);    /* or is that folder */
bool node_is_empty(const Node *node);                         /* a folder with nothing but such folders */
bool node_same_bytes(const Node *a, const Node *b);

/* A copy of the workbook holds the starters and the solutions too. They are not the student's work. */
bool node_is_workbook(const Node *folder);
void node_ignore_workbook(Node *folder);

/* For the caller to free: the name of a folder, or that of a file without its ending. */
char *node_stem(const Node *node);

int node_depth(const Node *node); /* 0 for a root */

/* The path from below `top`, or from below a student's own folder, for the caller to free. */
char *node_path(const Node *node, const Node *top);

#endif
