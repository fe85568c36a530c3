#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#include "system/sandbox.h"

#include "platform/containers.h"
#include "system/posix/account.h"

#include <fcntl.h>
#include <unistd.h>

/* What a compiler and a software OpenGL driver need. Not all of /etc, and no /sys or /dev/dri: no GPU is reached. */
static const char *const system_paths[] = {
    "/usr", "/bin", "/lib", "/lib32", "/lib64", "/etc/alternatives", "/etc/ld.so.cache", "/etc/glvnd",
};

static const char *const isolation[] = {
    "bwrap",         "--unshare-all", "--die-with-parent",
    "--new-session", "--cap-drop",    "ALL",
    "--clearenv",    "--proc",        "/proc",
    "--dev",         "/dev",
};

static const char *const environment[][2] = {
    {"PATH", "/usr/local/bin:/usr/bin:/bin"},
    {"LIBGL_ALWAYS_SOFTWARE", "1"},
    {"MESA_SHADER_CACHE_DISABLE", "true"},
    {"ASAN_OPTIONS", "detect_leaks=0"}, /* for a sanitized library: the leak checker needs to trace its process */
};

/* Adds an option with one value, or two. */
static void add(const char ***words, const char *option, const char *first, const char *second) {
    arrput(*words, option);
    arrput(*words, first);
    if (second)
        arrput(*words, second);
}

static bool lies_in(const char *path, const char *folder) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && (path[length] == '/' || path[length] == '\0');
}

static bool among_system_paths(const char *path) {
    for (size_t i = 0; i < COUNT_OF(system_paths); i++)
        if (lies_in(path, system_paths[i]))
            return true;
    return false;
}

/* Such a path must not be mounted again: it may be a link, as libGLEW.so is, and bubblewrap mounts nothing on one. */
static bool seen_with_system_paths(const char *path, const Sandbox *sandbox) {
    for (const char *const *hidden = sandbox->hidden; hidden && *hidden; hidden++)
        if (among_system_paths(*hidden) && lies_in(path, *hidden))
            return false;
    return among_system_paths(path);
}

static void add_mounts(const char ***words, const Sandbox *sandbox) {
    if (sandbox->temporary) /* first, since other paths may lie under /tmp */
        add(words, "--bind", sandbox->temporary, "/tmp");
    for (size_t i = 0; i < COUNT_OF(system_paths); i++)
        add(words, "--ro-bind-try", system_paths[i], system_paths[i]);
    for (const char *const *path = sandbox->hidden; path && *path; path++)
        if (among_system_paths(*path))
            add(words, "--tmpfs", *path, NULL);
    for (const char *const *path = sandbox->readable; path && *path; path++)
        if (!seen_with_system_paths(*path, sandbox))
            add(words, "--ro-bind", *path, *path);
    if (sandbox->writable)
        add(words, "--bind", sandbox->writable, sandbox->writable);

    /* What is left writable would be memory that no limit counts. */
    for (const char *const *path = sandbox->hidden; path && *path; path++)
        if (among_system_paths(*path))
            add(words, "--remount-ro", *path, NULL);
    add(words, "--remount-ro", "/proc", NULL);
    add(words, "--remount-ro", "/dev", NULL);
    add(words, "--remount-ro", "/", NULL);
}

/* A file that is open, perhaps from whoever started us, could be written to whatever the sandbox hides. */
static void keep_open_files_back(void) {
    enum { MOST_FILES = 256 };
    for (int file = STDERR_FILENO + 1; file < MOST_FILES; file++)
        fcntl(file, F_SETFD, FD_CLOEXEC);
}

/* Starts this command in place of the program's own, and frees the array. */
static Process *start_wrapped(const char **words, const ProcessOptions *options, Error *error) {
    keep_open_files_back();
    arrput(words, NULL);
    ProcessOptions wrapped = *options;
    wrapped.arguments = words;
    Process *process = process_start(&wrapped, error);
    arrfree(words);
    return process;
}

static bool is_readable(const Sandbox *sandbox, const char *word) {
    for (const char *const *path = sandbox->readable; path && *path; path++)
        if (strcmp(*path, word) == 0)
            return true;
    return false;
}

static Process *start_under_account(const Sandbox *sandbox, const ProcessOptions *options, Error *error) {
    for (const char *const *path = sandbox->readable; path && *path; path++)
        account_lend(*path, false);
    account_lend(sandbox->writable, true);

    char *variables[COUNT_OF(environment) + 2] = {
        text_format("HOME=%s", sandbox->writable ? sandbox->writable : "/"),
        text_format("TMPDIR=%s", sandbox->writable ? sandbox->writable : "/"),
    };
    for (size_t i = 0; i < COUNT_OF(environment); i++)
        variables[i + 2] = text_format("%s=%s", environment[i][0], environment[i][1]);
    const char **words = NULL;
    account_add_command(&words);
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        arrput(words, variables[i]);
    arrput(words, options->arguments[0]);
    for (const char *const *word = options->arguments + 1; *word; word++) {
        const char *argument = is_readable(sandbox, *word) ? account_lend_copy(*word) : *word;
        arrput(words, argument);
    }
    Process *process = start_wrapped(words, options, error);
    for (size_t i = 0; i < COUNT_OF(variables); i++)
        free(variables[i]);
    return process;
}

Process *sandbox_start(const Sandbox *sandbox, const ProcessOptions *options, Error *error) {
    if (!sandbox)
        return process_start(options, error);
    if (account_is_chosen())
        return start_under_account(sandbox, options, error);
    const char **words = NULL;
    for (size_t i = 0; i < COUNT_OF(isolation); i++)
        arrput(words, isolation[i]);
    for (size_t i = 0; i < COUNT_OF(environment); i++)
        add(&words, "--setenv", environment[i][0], environment[i][1]);
    add(&words, "--setenv", "HOME", sandbox->writable ? sandbox->writable : "/");
    add(&words, "--setenv", "TMPDIR", sandbox->writable ? sandbox->writable : "/");
    add_mounts(&words, sandbox);
    add(&words, "--chdir", options->folder ? options->folder : "/", "--");
    for (const char *const *word = options->arguments; *word; word++)
        arrput(words, *word);
    return start_wrapped(words, options, error);
}

ProcessResult sandbox_finish(bool sandboxed, Process *process) {
    enum { SIGNALLED = 128, LAST_SIGNAL = 64 }; /* bubblewrap reports a crash as a shell does */
    ProcessResult result = process_finish(process);
    if (sandboxed && account_is_chosen())
        account_take_back();
    else if (sandboxed && result.end == PROCESS_EXITED && result.status > SIGNALLED &&
             result.status <= SIGNALLED + LAST_SIGNAL) {
        result.end = PROCESS_CRASHED;
        result.status -= SIGNALLED;
    }
    return result;
}

bool sandbox_available(Error *error) {
    const ProcessOptions options = {.arguments = (const char *[]){"true", NULL}, .limits.seconds = 30};
    Process *process = sandbox_start(&(Sandbox){0}, &options, error);
    const char *tool = account_is_chosen() ? "setpriv" : "bubblewrap";
    if (!process)
        return error_set(error, STATUS_FAILURE, "%s (%s) is not installed", tool,
                         account_is_chosen() ? "of util-linux" : "bwrap");
    ProcessResult result = process_finish(process);
    const bool works = process_succeeded(&result);
    if (!works)
        error_set(error, STATUS_FAILURE, "%s does not work here (%.*s)", tool, (int)strcspn(result.errors.data, "\n"),
                  result.errors.data);
    process_result_free(&result);
    return works;
}

bool sandbox_use_account(const char *name, const char *work_folder, Error *error) {
    return account_choose(name, work_folder, error) && sandbox_available(error);
}
