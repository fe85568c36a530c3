#include "workbook/student/print.h"

#include "platform/text.h"
#include "workbook/build/places.h"
#include "workbook/student/progress.h"

#include <stdio.h>

void print_shell_word(const char *word) {
    Text quoted = {0};
    text_add_shell_word(&quoted, word);
    fputs(quoted.data, stdout);
    text_free(&quoted);
}

void print_command(const Request *request, const char *verb, const Assignment *assignment) {
    printf("%s %s %s", places()->command, verb, assignment->id);
    if (request->answers) {
        fputs(" --answers ", stdout);
        print_shell_word(request->answers);
    }
    if (request->own_assignments) {
        fputs(" --assignments ", stdout);
        print_shell_word(request->own_assignments);
    }
    putchar('\n');
}

void print_next(const Request *request) {
    Progress progress = progress_load(request->answers_folder);
    const Assignment *next = progress_next(&progress, request->assignments);
    if (next) {
        fputs("Next: ", stdout);
        print_command(request, progress_standing(&progress, next) == NOT_STARTED ? "start" : "check", next);
    } else {
        puts("You have passed every assignment.");
    }
    progress_free(&progress);
}

void print_warning(const Error *error) {
    fflush(stdout);
    fprintf(stderr, "%s\n", error->message);
}
