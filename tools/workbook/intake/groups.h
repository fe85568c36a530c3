/* Whether a folder or an archive is one student's, or holds several students: a group, a section or a wrapper.
 *
 * A group that is taken for a student has several answers to one assignment, and so needs a look. A student who is
 * taken for a group gives rows that look right and are not. So a doubtful folder is a student's. */
#ifndef WORKBOOK_INTAKE_GROUPS_H
#define WORKBOOK_INTAKE_GROUPS_H

#include "workbook/intake/students.h"
#include "workbook/intake/tree.h"

typedef enum Company {
    COMPANY_NONE, /* nothing is beside it, or beside any folder above it */
    COMPANY_GROUPS,
    COMPANY_STUDENTS,
} Company;

/* The company that the children of a folder are in. `is_alone` is whether the folder itself has none. */
Company company_in(const Assignment *assignments, const Node *folder, bool is_alone);

bool is_group(const Assignment *assignments, const Node *node, Company company);

/* The system that gave the names to the children of this folder. */
CourseSystem system_of(const Node *folder, bool is_alone);

/* Whether a whole download is plainly the work of one student. */
bool is_one_students_work(const Assignment *assignments, const Node *root);

/* False for a name that people give to their work, such as lab1, src, "final version" or 04-ring. */
bool may_name_a_person(const Assignment *assignments, const Node *node);

#endif
