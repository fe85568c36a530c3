#include "workbook/intake/students.h"

#include "platform/containers.h"

const HandIn *student_hand_in(const Student *student, const Assignment *assignment) {
    for (ptrdiff_t i = 0; i < arrlen(student->hand_ins); i++)
        if (student->hand_ins[i].assignment == assignment)
            return &student->hand_ins[i];
    return NULL;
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
