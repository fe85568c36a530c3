/* The names that Moodle, Canvas and GitHub Classroom give to what they put in a download. */
#ifndef WORKBOOK_INTAKE_SYSTEMS_H
#define WORKBOOK_INTAKE_SYSTEMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The pointers are into the name that was read. */
typedef struct SystemName {
    const char *student, *id;
    int student_length, id_length; /* the second is 0 if there is no ID */
    const char *file;              /* the student's own name for the file; "" for Moodle's folder */
    uint64_t attachment;           /* Canvas's number for the upload. A later one has a higher number */
    bool is_text;                  /* typed into the web page, and not uploaded */
} SystemName;

/* NAME_ID_assignsubmission_PLUGIN, and then nothing, _ or _FILE. The default group has no _ID. */
bool moodle_name_read(const char *name, SystemName *read);

/* NAME[_LATE]_USER or [LATE_]anon_CODE, and then _ATTACHMENT_FILE, _text.html or _link.html. */
bool canvas_name_read(const char *name, SystemName *read);

/* The LOGIN of SLUG-submissions/SLUG-LOGIN, or NULL. */
const char *classroom_login(const char *folder, const char *repository);

#endif
