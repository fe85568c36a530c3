/* Where the workbook's own files are, in a checkout or an installed tree. No other file knows. */
#ifndef WORKBOOK_BUILD_PLACES_H
#define WORKBOOK_BUILD_PLACES_H

typedef struct Places {
    const char *labs;                   /* holds NN_name/assignments/ID/, the starters */
    const char *shaders;                /* holds NN_name/ and common/ */
    const char *common;                 /* the source of the labs' library */
    const char *checks;                 /* holds ID/check.json, and ID/solution/ or in a package ID/built/ */
    const char *answers;                /* unless --answers says otherwise */
    const char *compiler;               /* the one that built the library */
    const char *const *arguments;       /* its arguments for a one-file program; end at NULL */
    const char *const *model_arguments; /* go before those, if it includes <lab/model.h> */
    const char *arguments_file;         /* holds `arguments`. An installed program knows by it where it is */
    const char *guest;                  /* the library that `doctor` loads into a program */
    const char *command;                /* what a user types before `check ID` */
} Places;

/* The paths are absolute. */
const Places *places(void);

#endif
