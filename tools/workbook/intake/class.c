#include "workbook/intake/class.h"

#include "system/folders.h"
#include "system/process.h"
#include "workbook/intake/placing.h"
#include "workbook/intake/programs.h"
#include "workbook/intake/roster.h"
#include "workbook/intake/unpack.h"

const HandIn *student_hand_in(const Student *student, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(student->hand_ins); i++)
        if (student->hand_ins[i].assignment == assignment)
            return &student->hand_ins[i];
    return NULL;
}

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

void class_free(Class *class) {
    for (ptrdiff_t i = 0; i < arrlen(class->students); i++) {
        Student *student = &class->students[i];
        for (ptrdiff_t j = 0; j < arrlen(student->hand_ins); j++) {
            free(student->hand_ins[j].folder);
            free(student->hand_ins[j].main_file);
        }
        arrfree(student->hand_ins);
        free(student->name);
        free(student->id);
        text_free(&student->unplaced);
        text_free(&student->remarks);
    }
    arrfree(class->students);
    text_free(&class->remarks);
}
