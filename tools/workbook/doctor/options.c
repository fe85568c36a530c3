#include "workbook/doctor/options.h"

#include "platform/containers.h"
#include "platform/text.h"
#include "workbook/build/places.h"

#include <stdio.h>

enum { USUAL_FRAMES = 5, USUAL_SECONDS = 3 };

static bool take_report(DoctorOptions *options, const char *value) {
    (void)value;
    return options->report = true;
}

static bool take_screenshot(DoctorOptions *options, const char *value) {
    options->screenshot = value;
    return text_ends_with_ignoring_case(value, ".png");
}

static bool take_export(DoctorOptions *options, const char *value) {
    options->export_path = value;
    return text_ends_with_ignoring_case(value, ".obj") || text_ends_with_ignoring_case(value, ".stl");
}

static bool take_frames(DoctorOptions *options, const char *value) {
    double frames = 0;
    if (!text_to_number(value, &frames) || frames < 1 || frames > 1e9)
        return false;
    options->frames = (int)frames;
    options->has_frames = true;
    return options->frames == frames;
}

static bool take_seconds(DoctorOptions *options, const char *value) {
    return text_to_number(value, &options->seconds) && options->seconds >= 0.1 && options->seconds <= 86400;
}

#ifdef _WIN32 /* toolkits are often linked into the program there, where nothing can stand in for their clocks */
static const bool can_stop_clock = false;
#else
static const bool can_stop_clock = true;
#endif

static bool take_time(DoctorOptions *options, const char *value) {
    options->stops_clock = true;
    return text_to_number(value, &options->time) && options->time >= 0 && options->time <= 1e6;
}

static bool take_lab_and_step(DoctorOptions *options, const char *value) {
    options->lab_and_step = value;
    return strchr(value, '/') != NULL;
}

static bool take_work_folder(DoctorOptions *options, const char *value) {
    options->work_folder = value;
    return true;
}

static bool take_unattended(DoctorOptions *options, const char *value) {
    (void)value;
    return options->unattended = true;
}

static bool take_ignored(DoctorOptions *options, const char *value) {
    arrput(options->ignored, value);
    return true;
}

static bool take_help(DoctorOptions *options, const char *value) {
    (void)value;
    return options->help = true;
}

typedef struct Option {
    const char *name, *value_name;
    const char *help; /* NULL for an option that is not for people */
    bool (*take)(DoctorOptions *options, const char *value);
    const char *expected; /* what `take` accepts */
    bool describes;
} Option;

static const Option table[] = {
    {"--report", "", "describe one frame in JSON, on stdout", take_report, NULL, true},
    {"--screenshot", "F.png", "save the picture of that frame", take_screenshot, "a name that ends in .png", true},
    {"--export", "F.obj", "save what the GPU emitted in that frame, as .obj or .stl", take_export,
     "a name that ends in .obj or .stl", true},
    {"--frames", "N", "end the program after this frame (5)", take_frames, "a whole number from 1 to 1000000000", true},
    {"--seconds", "S", "end it after this many seconds (3), if that comes first", take_seconds,
     "seconds from 0.1 to 86400", true},
    {"--time", "S", "stop the clock of freeglut or GLFW at this second", take_time, "seconds from 0 to 1000000", false},
    {"--as", "LAB/STEP", NULL, take_lab_and_step, "LAB/STEP", false},
    {"--work", "DIR", NULL, take_work_folder, NULL, false},
    {"--unattended", "", NULL, take_unattended, NULL, true},
    {"--ignore", "ID", "hide the findings with this id; repeatable", take_ignored, "the id of a finding", false},
    {"--help", "", "print this", take_help, NULL, false},
};

static const Option *find_option(const char *word) {
    const size_t length = strcspn(word, "=");
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (strlen(table[i].name) == length && strncmp(word, table[i].name, length) == 0)
            return &table[i];
    return strcmp(word, "-h") == 0 ? &table[COUNT_OF(table) - 1] : NULL;
}

static bool refuse_unknown(const char *word, Error *error) {
    const char *names[COUNT_OF(table)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].help)
            names[count++] = table[i].name;
    return error_set(error, STATUS_USAGE,
                     "doctor has no option %s. Did you mean %s? The program's own options go after its name.", word,
                     text_nearest(word, names, count));
}

/* Reads the option at **cursor, as `--name value` or `--name=value`, and leaves the cursor on its last word. */
static bool read_option(const Option *option, char ***cursor, DoctorOptions *options, Error *error) {
    const char *equals = strchr(**cursor, '=');
    options->describes = options->describes || option->describes;
    if (!*option->value_name)
        return equals ? error_set(error, STATUS_USAGE, "%s takes no value.", option->name) : option->take(options, "");
    const char *value = equals ? equals + 1 : (*cursor)[1];
    if (!value || !*value || (!equals && strncmp(value, "--", 2) == 0))
        return error_set(error, STATUS_USAGE, "%s needs a value: %s %s.", option->name, option->name,
                         option->value_name);
    *cursor += !equals;
    return option->take(options, value) ||
           error_set(error, STATUS_USAGE, "%s takes %s, not \"%s\".", option->name, option->expected, value);
}

bool doctor_options_read(char **words, bool file_first, DoctorOptions *options, Error *error) {
    *options = (DoctorOptions){.file_first = file_first, .frames = USUAL_FRAMES, .seconds = USUAL_SECONDS};
    bool ours = true; /* the word may be an option of the doctor's */
    for (; *words; words++) {
        const Option *option = ours ? find_option(*words) : NULL;
        if (option && (option->help || !file_first)) {
            if (!read_option(option, &words, options, error))
                return false;
        } else if (ours && strcmp(*words, "--") == 0) {
            ours = false;
        } else if (ours && **words == '-' && !options->command) {
            return refuse_unknown(*words, error);
        } else {
            arrput(options->command, *words);
            ours = ours && file_first;
        }
    }
    if (!options->command && !options->help)
        return error_set(error, STATUS_USAGE, "Usage: %s doctor [options] PROGRAM [its arguments]", places()->command);
    if (options->stops_clock && !can_stop_clock)
        return error_set(error, STATUS_USAGE,
                         "--time does not work on Windows, where the doctor cannot stop a program's clock.");
    arrput(options->command, NULL);
    if (options->unattended) /* at 0 unless --time is given, so that pictures can be repeated */
        options->stops_clock = true;
    return true;
}

void doctor_options_free(DoctorOptions *options) {
    arrfree(options->command);
    arrfree(options->ignored);
}

void doctor_options_print(void) {
    printf("Usage: %s doctor [options] [--] PROGRAM [its arguments]\n\n"
           "Runs an OpenGL program and says why its picture is black or wrong. PROGRAM may be a C or C++ file.\n\n",
           places()->command);
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].help)
            printf("  %s %-*s%s\n", table[i].name, 20 - (int)strlen(table[i].name), table[i].value_name, table[i].help);
    puts("\nThe exit status is the program's own. With one of the first five options the doctor ends the program,\n"
         "and the status is 1 after an error or a crash.");
}
