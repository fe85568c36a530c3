#include "workbook/intake/class.h"

#include "system/folders.h"
#include "system/process.h"
#include "workbook/intake/placing.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/roster.h"
#include "workbook/intake/unpack.h"

static bool find_in_tree(Class *class, Tree *tree, Node *root, const Download *download, Error *error) {
    programs_find(root, download->assignments);
    Node **work = NULL;
    const bool found = roster_make(class, &work, tree, root, download, error);
    for (ptrdiff_t i = 0; i < arrlen(work) && !process_interrupted(); i++) {
        char *folder = text_format("%s/hand-ins/%d", download->work_folder, (int)i);
        place_work(&class->students[i], work[i], download, folder);
        free(folder);
    }
    arrfree(work);
    return found;
}

bool class_find(Class *class, const Download *download, Error *error) {
    *class = (Class){0};
    Tree tree = {0};
    Node *root = unpack_download(&tree, download, error);
    const bool found = root && find_in_tree(class, &tree, root, download, error);
    tree_free(&tree);
    char *unpacked = unpack_folder(download);
    folder_remove(unpacked);
    free(unpacked);
    if (process_interrupted())
        return error_set(error, STATUS_FAILURE, "Interrupted; no file was written.");
    return found;
}
