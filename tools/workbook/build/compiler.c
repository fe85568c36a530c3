#include "workbook/build/compiler.h"

#include "platform/files.h"
#include "system/process.h"
#include "workbook/build/places.h"

typedef struct Dialect {
    const char *as_c, *as_cxx; /* said outright, since gcc takes .C for C++ and knows no .Cpp */
    const char *cxx_step;      /* C++20 has the designated initialisers that describe a step */
    const char *plain;         /* without optimisation, each call keeps its line and its caller */
    const char *object, *header_list, *own_quoted, *own_angled; /* each has a path joined to it */
} Dialect;

#ifdef _MSC_VER
static const Dialect dialect = {"-TC", "-TP -EHsc", "-std:c++20", "-nologo -utf-8 -MD -Z7 -Od",
                                "-Fo", NULL,        "-I",         "-I"};
#else
static const Dialect dialect = {"-x c", "-x c++", "-std=gnu++20", "-g -O0", "-o", "-MF", "-iquote", "-idirafter"};
#endif

char *compiler_for_cxx(const char *c_compiler) {
    static const struct {
        const char *c, *cxx;
    } partners[] = {{"clang-cl", "clang-cl"}, {"clang", "clang++"}, {"gcc", "g++"}, {"cc", "c++"}};
    for (size_t i = 0; i < COUNT_OF(partners); i++) {
        const char *at = strstr(path_name(c_compiler), partners[i].c);
        if (at)
            return text_format("%.*s%s%s", (int)(at - c_compiler), c_compiler, partners[i].cxx,
                               at + strlen(partners[i].c));
    }
    return text_copy(c_compiler); /* cl compiles both */
}

Words compiler_header_folders(void) {
    Words folders = NULL;
    for (const char *const *word = places()->arguments; *word; word++)
        if (starts_with(*word, "-I"))
            words_add(&folders, "%s", *word + 2);
#ifdef _WIN32
    const char *msys2 = getenv("MINGW_PREFIX");
    if (msys2)
        words_add(&folders, "%s/include", msys2);
#else
    words_add_split(&folders, "/usr/local/include /usr/include");
#endif
    return folders;
}

static Words command_for(Language language) {
    Words command = NULL;
    arrput(command, language == LANGUAGE_CXX ? compiler_for_cxx(places()->compiler) : text_copy(places()->compiler));
    return command;
}

/* The workbook's own arguments are for one command that compiles C and links it. These sort them. */
static bool is_for_linker(const char *word) {
    return (*word != '-' && *word != '@') || starts_with(word, "-l") || strcmp(word, "-framework") == 0;
}

static bool is_for_c_alone(const char *word) {
    return starts_with(word, "-std") || starts_with(word, "-Werror=implicit");
}

static bool finds_headers(const char *word) {
    return starts_with(word, "-I") || starts_with(word, "-D");
}

Words compiler_compile_command(Language language, bool is_step, const char *source, const char *object,
                               const char *header_list) {
    const bool is_cxx = language == LANGUAGE_CXX;
    Words command = command_for(language);
    words_add_split(&command, is_cxx ? dialect.as_cxx : dialect.as_c);
    words_add(&command, "-c");
    words_add(&command, "%s", source);
    words_add(&command, "%s%s", dialect.object, object);
    if (dialect.header_list) {
        words_add(&command, "-MD");
        words_add(&command, "%s%s", dialect.header_list, header_list);
    }
    for (const char *const *word = places()->arguments; *word; word++) {
        const bool suits_step = !is_for_linker(*word) && !(is_cxx && is_for_c_alone(*word));
        if (is_step ? suits_step : finds_headers(*word))
            words_add(&command, "%s", *word);
    }
    if (!is_step)
        words_add_split(&command, dialect.plain);
    else if (is_cxx)
        words_add_split(&command, dialect.cxx_step);
    return command;
}

void compiler_add_own_folder(Words *command, const char *folder) {
    words_add(command, "%s%s", dialect.own_quoted, folder);
    words_add(command, "%s%s", dialect.own_angled, folder);
}

Words compiler_link_command(Language language, const char *program) {
    Words command = command_for(language);
    words_add(&command, "-o");
    words_add(&command, "%s", program);
#ifdef __MINGW32__
    if (language == LANGUAGE_CXX) /* or the program would start only with the compiler's DLLs on the PATH */
        words_add_split(&command, "-static-libgcc -static-libstdc++");
#endif
    return command;
}

void compiler_add_workbook(Words *command, bool with_models) {
    for (const char *const *word = places()->model_arguments; with_models && word && *word; word++)
        words_add(command, "%s", *word);
    for (const char *const *word = places()->arguments; *word; word++)
        if (!is_for_c_alone(*word) && !finds_headers(*word))
            words_add(command, "%s", *word);
}

bool compiler_run(Words command, Language language, bool *succeeded, Text *messages, Error *error) {
    const char **arguments = memory_zeroed((arrlenu(command) + 1) * sizeof *arguments);
    memcpy(arguments, command, arrlenu(command) * sizeof *arguments);
    ProcessResult result;
    const bool started = process_run(&(ProcessOptions){.arguments = arguments}, &result, error);
    free(arguments);
    if (!started && language == LANGUAGE_CXX)
        error_set(error, STATUS_FAILURE,
                  "This program is in C++, and the C++ compiler %s " COMPILER_IS_MISSING ". Install it: on Debian, the "
                  "package is %s.",
                  command[0], strstr(path_name(command[0]), "clang") ? "clang" : "g++");
    if (!started)
        return false;
    fprintf(stderr, "%s%s", result.output.data, result.errors.data);
    text_add(messages, "%s%s", result.output.data, result.errors.data);
    *succeeded = process_succeeded(&result);
    process_result_free(&result);
    return true;
}
