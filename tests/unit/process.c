/* Starting programs, their limits, and folders. The programs with bad habits are this one, given a word. */
#include "support/test.h"

#include "platform/containers.h"
#include "platform/files.h"
#include "system/folders.h"
#include "system/process.h"

#include <signal.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20 };

static int misbehave(const char *habit) {
    if (strcmp(habit, "crash") == 0)
        raise(SIGTERM);
    while (strcmp(habit, "flood") == 0)
        puts("again");
    if (strcmp(habit, "eat") == 0) {
        volatile char *memory = kept(malloc(300 * MEGABYTE));
        for (int i = 0; i < 300 * MEGABYTE; i += 4096)
            memory[i] = 1;
    }
    for (int i = 0; strcmp(habit, "breed") == 0 && i < 8 && fork() > 0; i++)
        continue;
    for (int i = 0; strcmp(habit, "litter") == 0 && i < 400; i++)
        fclose(fopen(text_count((uint64_t)i).text, "w"));
    sleep(60);
    return 0;
}

static ProcessEnd end_of(const char *habit, ProcessLimits limits) {
    const char *arguments[] = {kept(path_of_program()), habit, NULL};
    ProcessResult result;
    Error error;
    assert_true(process_run(&(ProcessOptions){arguments, limits.disk_folder, .limits = limits}, &result, &error));
    process_result_free(&result);
    return result.end;
}

TEST(each_limit_gives_its_own_reason) {
    assert_int_equal(end_of("crash", (ProcessLimits){0}), PROCESS_CRASHED);
    assert_int_equal(end_of("wait", (ProcessLimits){.seconds = 0.1}), PROCESS_OVER_TIME);
    assert_int_equal(end_of("flood", (ProcessLimits){.output = MEGABYTE}), PROCESS_OVER_OUTPUT);
    assert_int_equal(end_of("eat", (ProcessLimits){.memory = 100 * MEGABYTE}), PROCESS_OVER_MEMORY);
    assert_int_equal(end_of("breed", (ProcessLimits){.processes = 4}), PROCESS_OVER_PROCESSES);
    assert_int_equal(end_of("litter", (ProcessLimits){.disk = MEGABYTE, .disk_folder = scratch("litter/")}),
                     PROCESS_OVER_DISK);
}

TEST(arguments_stay_text) {
    const char *arguments[] = {"sh", "-c", "printf %s \"$0\"; echo oh >&2; exit 7", "$(a); 'b' *", NULL};
    ProcessResult result;
    Error error;
    assert_true(process_run(&(ProcessOptions){.arguments = arguments}, &result, &error));
    assert_string_equal(result.output.data, "$(a); 'b' *");
    assert_string_equal(result.errors.data, "oh\n");
    assert_int_equal(result.status, 7);
    process_result_free(&result);

    assert_null(process_start(&(ProcessOptions){.arguments = (const char *[]){"no-such-program", NULL}}, &error));
    assert_contains(error.message, "no-such-program: it is not installed");
}

TEST(input_larger_than_a_pipe_flows_through) {
    char *bytes = kept(memory_zeroed(3 * MEGABYTE));
    for (int i = 0; i < 3 * MEGABYTE; i++)
        bytes[i] = (char)random_int(0, 127);
    Error error;
    Process *process = process_start(&(ProcessOptions){(const char *[]){"cat", NULL}, .takes_input = true}, &error);
    assert_true(process_write(process, bytes, 3 * MEGABYTE));
    ProcessResult result = process_finish(process);
    assert_int_equal(result.output.length, 3 * MEGABYTE);
    assert_memory_equal(result.output.data, bytes, 3 * MEGABYTE);
    process_result_free(&result);

    process = process_start(&(ProcessOptions){(const char *[]){"true", NULL}, .takes_input = true}, &error);
    assert_false(process_write(process, bytes, 3 * MEGABYTE));
    process_cancel(process);
}

TEST(folders_are_copied_and_removed_without_following_links) {
    scratch_text("from/b/deep.txt", "deep");
    scratch_text("from/a.txt", "top");
    const char *outside = scratch_text("outside/kept.txt", "kept");
    assert_int_equal(symlink(scratch("outside"), scratch("from/link")), 0);
    Error error;
    assert_true(folder_copy(scratch("from"), kept(text_format("%s/new/er", scratch("to"))), &error));
    assert_string_equal(contents(scratch("to/new/er/b/deep.txt")), "deep");
    FolderEntry *entries;
    assert_true(folder_list(scratch("to/new/er"), &entries, &error));
    assert_int_equal(arrlen(entries), 2);
    assert_string_equal(entries[0].name, "a.txt");
    assert_int_equal(entries[1].kind, PATH_FOLDER);
    folder_list_free(entries);

    assert_false(folder_move(scratch("from"), scratch("to"), &error));
    folder_remove(scratch("from"));
    assert_int_equal(path_kind(scratch("from")), PATH_MISSING);
    assert_string_equal(contents(outside), "kept");
}

int main(int argc, char **argv) {
    if (argc > 1)
        return misbehave(argv[1]);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_limit_gives_its_own_reason),
        cmocka_unit_test(arguments_stay_text),
        cmocka_unit_test(input_larger_than_a_pipe_flows_through),
        cmocka_unit_test(folders_are_copied_and_removed_without_following_links),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
