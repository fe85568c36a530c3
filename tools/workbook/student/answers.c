/* list, start, reset and hint. */
#include "platform/containers.h"
#include "platform/text.h"
#include "system/folders.h"
#include "workbook/build/places.h"
#include "workbook/student/commands.h"
#include "workbook/student/print.h"
#include "workbook/student/progress.h"

#include <stdio.h>

bool command_list(const Request *request, Error *error) {
    static const char *const words[] = {
        [NOT_STARTED] = "", [STARTED] = "started", [CHANGED_SINCE_PASSING] = "changed", [PASSED] = "passed"};
    (void)error;
    Progress progress = progress_load(request->answers_folder);
    int width = 0, passed = 0;
    for (ptrdiff_t i = 0; i < arrlen(request->assignments); i++) {
        const int length = (int)strlen(request->assignments[i].id);
        width = length > width ? length : width;
    }
    for (ptrdiff_t i = 0; i < arrlen(request->assignments); i++) {
        const Assignment *assignment = &request->assignments[i];
        const Standing standing = progress_standing(&progress, assignment);
        passed += standing == PASSED;
        printf("%-9s%-*s  %-8s%s\n", words[standing], width, assignment->id, assignment_kind(assignment),
               assignment->fault ? assignment->fault->message : assignment->title);
    }
    printf("\n%d of %d passed.\n", passed, (int)arrlen(request->assignments));
    if (progress.damaged)
        printf("%s/progress.json is damaged. Your answers are not affected. `%s check` rebuilds the file.\n",
               request->answers_folder, places()->command);
    progress_free(&progress);
    print_next(request);
    return true;
}

/* The copy is made under another name, so that a failure leaves no half of a starter to be taken for an answer. */
static bool copy_starter(const Request *request, const Assignment *assignment, const char *folder, Error *error) {
    char *unfinished = text_format("%s/.starting-%s", request->answers_folder, assignment->id);
    folder_remove(unfinished);
    const bool copied = folder_copy(assignment->starter, unfinished, error) && folder_move(unfinished, folder, error);
    folder_remove(unfinished);
    free(unfinished);
    return copied;
}

static void print_way_in(const Request *request, const Assignment *assignment, const char *folder) {
    char *program = text_format("%s/main.c", folder);
    printf("%s: %s\n  Read    %s/task.md\n  See it  %s ", assignment->id, assignment->title, folder, places()->command);
    print_shell_word(program);
    fputs("\n  Check   ", stdout);
    print_command(request, "check", assignment);
    fputs("  Stuck?  ", stdout);
    print_command(request, "hint", assignment);
    free(program);
}

static const Assignment *find_with_starter(const Request *request, Error *error) {
    const Assignment *assignment = assignment_find(request->assignments, request->subject, error);
    if (!assignment || folder_exists(assignment->starter))
        return assignment;
    error_set(error, STATUS_FAILURE, "%s has no starter. Put your program into the folder %s/%s.", assignment->id,
              request->answers_folder, assignment->id);
    return NULL;
}

bool command_start(const Request *request, Error *error) {
    const Assignment *assignment = find_with_starter(request, error);
    if (!assignment)
        return false;
    char *folder = answer_folder(request->answers_folder, assignment);
    const bool exists = folder_exists(folder), ready = exists || copy_starter(request, assignment, folder, error);
    if (exists) {
        printf("%s already exists, and was not changed. To start again: ", folder);
        print_command(request, "reset", assignment);
    }
    if (ready)
        print_way_in(request, assignment, folder);
    free(folder);
    return ready;
}

static bool set_aside(const char *folder, Error *error) {
    char *old = NULL;
    for (int number = 1; !old || path_kind(old) != PATH_MISSING; number++) {
        free(old);
        old = text_format("%s.old-%d", folder, number);
    }
    const bool moved = folder_move(folder, old, error);
    if (moved)
        printf("Your old answer is now %s.\n", old);
    free(old);
    return moved;
}

bool command_reset(const Request *request, Error *error) {
    const Assignment *assignment = find_with_starter(request, error);
    if (!assignment)
        return false;
    char *folder = answer_folder(request->answers_folder, assignment);
    const bool ready = (path_kind(folder) == PATH_MISSING || set_aside(folder, error)) &&
                       copy_starter(request, assignment, folder, error);
    if (ready && !progress_forget(request->answers_folder, assignment, error))
        print_warning(error);
    if (ready)
        print_way_in(request, assignment, folder);
    free(folder);
    return ready;
}

static void print_hint(int number, int count, const char *lines) {
    enum { WIDTH = 96 };
    printf("Hint %d of %d\n", number, count);
    while (*lines) {
        int length = (int)strcspn(lines, "\n");
        if (length > WIDTH && *lines != ' ') { /* an indented line is code */
            int space = WIDTH;
            while (space > 0 && lines[space] != ' ')
                space--;
            length = space ? space : length;
        }
        printf("  %.*s\n", length, lines);
        lines += length + (lines[length] != '\0');
    }
}

bool command_hint(const Request *request, Error *error) {
    const Assignment *assignment = assignment_find(request->assignments, request->subject, error);
    if (!assignment)
        return false;
    const cJSON *hints = json_get(assignment->check, "hints");
    Progress progress = progress_load(request->answers_folder);
    const int count = cJSON_GetArraySize(hints), seen = progress_hints(&progress, assignment);
    const int shown = seen < count ? seen + 1 : count;
    progress_free(&progress);
    for (int i = 0; i < shown; i++) /* the earlier ones too: they have scrolled away by now */
        print_hint(i + 1, count, cJSON_GetArrayItem(hints, i)->valuestring);
    if (shown == count)
        puts(count ? "That is the last hint." : "This assignment has no hints.");
    if (!progress_note_hints(request->answers_folder, assignment, shown, error))
        print_warning(error);
    return true;
}
