/* The running program and its console, on Windows. */
#include "platform/program.h"

#include "platform/files.h"
#include "platform/memory.h"
#include "platform/windows/wide.h"

#include <shellapi.h>
#include <string.h>

static UINT code_page_before;

static void restore_console(void) {
    fflush(NULL);
    SetConsoleOutputCP(code_page_before);
}

char **program_begin(int argc, char **argv) {
    if (!code_page_before) {
        code_page_before = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
        atexit(restore_console);
    }
    /* main's arguments have lost what the local code page lacks. One that the program made up is left as it is. */
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    char **arguments = memory_zeroed(((size_t)argc + 1) * sizeof *arguments);
    for (int i = 0; i < argc; i++) {
        const bool from_system = wide && count == argc && __argc == argc && __argv && strcmp(argv[i], __argv[i]) == 0;
        arguments[i] = from_system ? wide_to_text(wide[i]) : argv[i];
    }
    LocalFree(wide);
    return arguments;
}

int program_end(Status status) {
    /* A program started by double click is alone in its console. */
    DWORD ids[2], mode;
    if (status != STATUS_DONE && GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) &&
        GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) && GetConsoleProcessList(ids, 2) == 1) {
        fputs("Press Enter to close this window.\n", stderr);
        (void)getchar();
    }
    return (int)status;
}

char *path_of_program(void) {
    static wchar_t path[WIDE_PATH_LENGTH];
    return GetModuleFileNameW(NULL, path, WIDE_PATH_LENGTH) ? wide_to_path(path) : NULL;
}
