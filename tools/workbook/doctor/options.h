#ifndef WORKBOOK_DOCTOR_OPTIONS_H
#define WORKBOOK_DOCTOR_OPTIONS_H

#include "platform/error.h"

typedef struct DoctorOptions {
    const char **command; /* the program and its arguments, as an stb_ds array that ends at NULL */
    const char **ignored; /* an stb_ds array */
    bool file_first;      /* the command is `workbook FILE.cpp` */
    bool help, report;
    const char *screenshot, *export_path;
    bool describes; /* the program is ended after some frames or seconds */
    int frames;
    double seconds;
    bool stops_clock;
    double time;

    /* For a lab's program and the checker, not for people. */
    const char *lab_and_step; /* "LAB/STEP": the program is that step */
    const char *work_folder;  /* in place of a temporary one; it is left as it is */
    bool unattended; /* use a virtual display, and unless --frames is given, do not wait for frames that do not come */
    bool has_frames;
} DoctorOptions;

/* Free the options even after a failure. */
bool doctor_options_read(char **words, bool file_first, DoctorOptions *options, Error *error);
void doctor_options_free(DoctorOptions *options);
void doctor_options_print(void);

#endif
