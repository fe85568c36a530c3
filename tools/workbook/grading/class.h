/* Finding a class's hand-ins, however their owners packed them. */
#ifndef WORKBOOK_GRADING_CLASS_H
#define WORKBOOK_GRADING_CLASS_H

#include "platform/text.h"
#include "workbook/checker/assignment.h"

typedef struct HandIn {
    const Assignment *assignment;
    char *folder; /* that holds main.c */
    int depth;
} HandIn;

typedef struct Student {
    char *name;       /* of their folder, as clean text on one line */
    HandIn *hand_ins; /* an array (containers.h); one for an assignment at most */
} Student;

typedef struct Class {
    Student *students; /* an array, in the order of their names' bytes */
    Text remarks;      /* lines for the instructor, on what was passed over */
} Class;

/* Free the class even if this fails. */
bool class_find(Class *class, const char *folder, const Assignment *assignments, Error *error);
void class_free(Class *class);

/* NULL if they did not hand it in. */
const HandIn *student_hand_in(const Student *student, const Assignment *assignment);

#endif
