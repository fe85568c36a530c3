/* The command lines that build an answer and run it, in the folder with its files.
 *
 * A step is one C file as a rule, and goes straight to the compiler. For any other answer this very program is started
 * as the builder. A plain program runs under `workbook doctor`, whose virtual display is then inside the sandbox. */
#ifndef WORKBOOK_CHECKER_COMMAND_LINES_H
#define WORKBOOK_CHECKER_COMMAND_LINES_H

#include "workbook/build/words.h"
#include "workbook/judge/frame.h"

#define BUILDER_COMMAND "build-answer"

/* What the doctor may take beyond the program's own time: to start its display, and to ask for the last findings. */
enum { SECONDS_FOR_DOCTOR = 20 };

/* One program that is made of an answer. */
typedef struct Recipe {
    const char *folder, *source; /* the source is given from the folder on, and may be an object file */
    int number;                  /* each of an answer's programs has its own */
    bool is_plain, needs_builder;
} Recipe;

typedef struct RunOrder {
    const char *options;
    const FramePaths *paths;
    double seconds;
    bool with_shape, with_effects;
} RunOrder;

Words command_to_build(const Recipe *recipe);

/* This also prepares the run's folder. NULL if that fails. */
Words command_to_run(const Recipe *recipe, const RunOrder *order, Error *error);

/* After the run: puts its report where the judge reads it. `output` is the command's stdout. */
bool command_collect_report(const Recipe *recipe, const FramePaths *paths, const Text *output, Error *error);

/* The files of the workbook that the commands read: the headers and libraries, and this program with its own files. */
void command_add_library_paths(Words *paths);
void command_add_own_paths(Words *paths);

/* Whether a failed build's messages say that this machine lacks a well-known library, or the C++ compiler. */
bool command_lacked_something(const char *messages);

/* `workbook build-answer plain|step SOURCE FOLDER`. Gives the exit status. */
int command_builder(char **words);

#endif
