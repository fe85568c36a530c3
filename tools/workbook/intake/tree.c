#include "workbook/intake/tree.h"

#include "platform/files.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/intake/bounds.h"
#include "workbook/intake/file_kinds.h"
#include "workbook/intake/spelling.h"

Node *tree_add(Tree *tree, Node *parent, NodeKind kind, const char *name) {
    Node *node = memory_zeroed(sizeof *node);
    *node = (Node){.kind = kind, .parent = parent};
    node_rename(node, name);
    arrput(tree->nodes, node);
    if (parent)
        arrput(parent->children, node);
    return node;
}

void node_rename(Node *node, const char *name) {
    char *copy = text_copy(name);
    free(node->name);
    node->name = copy;
    const bool is_set_aside = node->kind == NODE_FOLDER && strstr(copy, ".old-"); /* by `workbook reset` */
    node->ignored = node->parent && (name_is_private(copy) || is_set_aside);
}

void node_set_fault(Node *node, const char *fault) {
    free(node->fault);
    node->fault = text_copy(fault);
    for (ptrdiff_t i = 0; i < arrlen(node->children); i++)
        node->children[i]->ignored = true;
    arrfree(node->children);
}

int node_depth(const Node *node) {
    return node->parent ? 1 + node_depth(node->parent) : 0;
}

/* Two names are the same only if their bytes are: two students' names may look alike once they are decoded. */
static Node *find_or_add(Tree *tree, Node *parent, NodeKind kind, const char *stored, Encoding usual, bool *is_new) {
    if (!tree->index)
        sh_new_arena(tree->index);
    char *key = text_format("%p %d %s", (void *)parent, kind == NODE_FOLDER, stored);
    Node *node = shget(tree->index, key);
    *is_new = !node;
    if (!node) {
        char *name = spelling_decode(stored, usual);
        node = tree_add(tree, parent, kind, name);
        shput(tree->index, key, node);
        free(name);
    }
    free(key);
    return node;
}

/* The entry stays where its path went wrong, so that it is still its student's. */
static void add_misplaced(Tree *tree, Node *folder, const TreeEntry *entry, bool is_too_deep) {
    const char *last = entry->stored;
    for (const char *at = last; *at; at++)
        if ((*at == '/' || *at == '\\') && at[1])
            last = at + 1;
    char *stored = text_format("%.*s", (int)strcspn(last, "/\\"), last), *name = spelling_decode(stored, entry->usual);
    char *too_deep = text_format("lies more than %d folders deep", MOST_FOLDER_DEPTH);
    Node *node = tree_add(tree, folder, NODE_FILE, name);
    node_set_fault(node, is_too_deep ? too_deep : "has a path that leads out of its folder, and was not unpacked");
    node->ignored = false;
    node->outside = true;
    free(too_deep);
    free(name);
    free(stored);
}

static Node *add_file(Tree *tree, Node *folder, const char *stored, const TreeEntry *entry) {
    const NodeKind kind = name_is_archive(stored) ? NODE_ARCHIVE : NODE_FILE;
    bool is_new;
    Node *node = find_or_add(tree, folder, kind, stored, entry->usual, &is_new);
    Node read = {.path = entry->file ? text_copy(entry->file) : NULL};
    read.size = entry->file ? system_examine(entry->file, KEEP_LINK).size : 0;
    if (entry->fault)
        node_set_fault(node, entry->fault);
    if (is_new) {
        node->path = read.path;
        node->size = read.size;
        return node;
    }
    if (!node->fault && node->path && !node_same_bytes(node, &read))
        node_set_fault(node, "is in the archive twice, with different contents; it may be the work of two people");
    free(read.path);
    return NULL;
}

Node *tree_add_entry(Tree *tree, Node *top, const TreeEntry *entry) {
    Node *node = top;
    bool is_new = false;
    for (const char *at = entry->stored; node && *at;) {
        const size_t length = spelling_first_part(at, entry->usual);
        char *part = text_format("%.*s", (int)length, at);
        at += length + strspn(at + length, "/\\");
        const bool is_too_deep = node_depth(node) >= MOST_FOLDER_DEPTH;
        if (name_is_litter(part)) {
            node = NULL;
        } else if (strcmp(part, "..") == 0 || is_too_deep) {
            add_misplaced(tree, node, entry, is_too_deep);
            node = NULL;
        } else if (*part && strcmp(part, ".") != 0) {
            const bool is_file = !*at && !entry->is_folder;
            node = is_file ? add_file(tree, node, part, entry)
                           : find_or_add(tree, node, NODE_FOLDER, part, entry->usual, &is_new);
            is_new = is_new || is_file;
        }
        free(part);
    }
    return is_new ? node : NULL;
}

static Node *add_listed(Tree *tree, Node *folder, const FolderEntry *listed, Encoding usual) {
    const TreeEntry entry = {
        .stored = listed->name,
        .usual = usual,
        .is_folder = listed->kind == PATH_FOLDER,
        .file = listed->kind == PATH_FILE ? listed->path : NULL,
        .fault = listed->kind == PATH_OTHER ? "is a link or a device, and is not read" : NULL,
    };
    return tree_add_entry(tree, folder, &entry);
}

void tree_add_folder(Tree *tree, Node *folder, const char *path) {
    FolderEntry *entries;
    if (!folder_list(path, &entries, &(Error){0}))
        node_set_fault(folder, "is a folder that cannot be read");
    const char **names = NULL;
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        arrput(names, entries[i].name);
    const Encoding usual = spelling_usual(names, arrlenu(names));
    Node **added = NULL;
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        arrput(added, add_listed(tree, folder, &entries[i], usual));
    node_ignore_workbook(folder);
    for (ptrdiff_t i = 0; i < arrlen(added) && !process_interrupted(); i++)
        if (added[i] && added[i]->kind == NODE_FOLDER && !added[i]->ignored)
            tree_add_folder(tree, added[i], entries[i].path);
    arrfree(added);
    arrfree(names);
    folder_list_free(entries);
}

void tree_free(Tree *tree) {
    for (ptrdiff_t i = 0; i < arrlen(tree->nodes); i++) {
        Node *node = tree->nodes[i];
        arrfree(node->children);
        free(node->name);
        free(node->path);
        free(node->fault);
        free(node);
    }
    arrfree(tree->nodes);
    shfree(tree->index);
}

const Node *node_child(const Node *folder, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++)
        if (text_same_ignoring_case(folder->children[i]->name, name))
            return folder->children[i];
    return NULL;
}

bool node_is_within(const Node *node, const Node *folder) {
    while (node && node != folder)
        node = node->parent;
    return node != NULL;
}

bool node_is_empty(const Node *node) {
    for (ptrdiff_t i = 0; i < arrlen(node->children); i++)
        if (!node_is_empty(node->children[i]))
            return false;
    return node->kind == NODE_FOLDER && !node->fault && !node->ignored;
}

bool node_same_bytes(const Node *a, const Node *b) {
    Text first = {0}, second = {0};
    Error ignored;
    const size_t limit = MEGABYTES(MOST_FILE_MB);
    const bool same = a->path && b->path && a->size == b->size && file_read(a->path, limit, &first, &ignored) &&
                      file_read(b->path, limit, &second, &ignored) && first.length == second.length &&
                      memcmp(first.data, second.data, first.length) == 0;
    text_free(&first);
    text_free(&second);
    return same;
}

bool node_is_workbook(const Node *folder) {
    return node_child(folder, "labs") && node_child(folder, "CMakeLists.txt");
}

void node_ignore_workbook(Node *folder) {
    if (!node_is_workbook(folder))
        return;
    for (ptrdiff_t i = 0; i < arrlen(folder->children); i++) {
        Node *child = folder->children[i];
        if (spelling_is_listed("labs common tools tests docs shaders", child->name, strlen(child->name)) ||
            strncmp(child->name, "build", strlen("build")) == 0)
            child->ignored = true;
    }
}

char *node_stem(const Node *node) {
    const size_t length = node->kind == NODE_FOLDER ? strlen(node->name) : name_stem_length(node->name);
    return text_format("%.*s", (int)length, node->name);
}

char *node_path(const Node *node, const Node *top) {
    if (!node->parent || node->parent == top || node->parent->is_top)
        return text_copy(node->name);
    char *above = node_path(node->parent, top), *path = text_format("%s/%s", above, node->name);
    free(above);
    return path;
}
