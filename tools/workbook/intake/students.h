/* What the intake is given, and what it finds. */
#ifndef WORKBOOK_INTAKE_STUDENTS_H
#define WORKBOOK_INTAKE_STUDENTS_H

#include "platform/text.h"
#include "workbook/checker/assignment.h"

typedef struct HandIn {
    const Assignment *assignment;
    char *folder;    /* absolute, under the work folder: a copy of the files of this answer and of no other */
    char *main_file; /* the C or C++ file with main, from that folder on */
} HandIn;

typedef struct Student {
    char *name;       /* clean text (escape.h) on one line; no other student has the same */
    char *id;         /* Moodle's number of the participant or Canvas's of the user; or NULL */
    HandIn *hand_ins; /* an array (containers.h); one for an assignment at most */
    /* These two are lines of clean text, or empty. */
    Text unplaced; /* what was handed in and cannot be graded, and why. Their missing marks then need a look */
    Text remarks;  /* choices that were made for them, such as which of two tries counts */
} Student;

typedef enum CourseSystem { SYSTEM_NONE, SYSTEM_MOODLE, SYSTEM_CANVAS, SYSTEM_CLASSROOM } CourseSystem;

typedef struct Class {
    CourseSystem system;
    Student *students; /* an array, in the order of their names' bytes */
    Text remarks;      /* lines for the instructor that are about no one student */
} Class;

typedef struct Download {
    const char *path;              /* absolute: a folder or an archive, which is only read */
    const Assignment *assignments; /* an array of all that there are */
    const Assignment **only;       /* an array of those that --only names, or NULL */
    const char *work_folder;       /* for what is unpacked or copied. The caller removes it */
    const char *one_student;       /* if not NULL, all of the download is the work of a student of this name */
    const char *program;           /* the `workbook` that unpacks archives; NULL if that is this program */
    bool sandboxed;
    int at_once; /* programs */
} Download;

void class_free(Class *class);

/* NULL if they did not hand it in. */
const HandIn *student_hand_in(const Student *student, const Assignment *assignment);

#endif
