/* The `workbook` command line. Each of these folders uses only those below it:
 *
 *     student/  grading/   the commands for a student, and for an instructor
 *     checker/             reads an assignment, builds and runs an answer, and gives a verdict
 *     judge/               whether what one run left behind meets one requirement
 *
 * doctor/ runs anyone's program under the doctor, eject/ makes a project of a step, and build/ builds a program from
 * its source. sheet/ reads and fills a course system's grading sheet, and gradescope/ writes an autograder.
 */
#include "platform/containers.h"
#include "platform/program.h"
#include "system/folders.h"
#include "system/process.h"
#include "workbook/build/places.h"
#include "workbook/checker/chance.h"
#include "workbook/checker/command_lines.h"
#include "workbook/doctor/command.h"
#include "workbook/eject/command.h"
#include "workbook/gradescope/command.h"
#include "workbook/grading/commands.h"
#include "workbook/intake/unpacker.h"
#include "workbook/one_file.h"
#include "workbook/student/commands.h"

#include <stdio.h>

enum { USUAL_SECONDS = 10, USUAL_POINTS = 100 };

typedef enum Subject { NO_SUBJECT, OPTIONAL_SUBJECT, NEEDED_SUBJECT, SUBJECT_AND_TARGET } Subject;

typedef struct CommandRow {
    const char *name, *subject_name;
    Subject subject;
    Command *run;
    const char *options; /* each followed by a space */
    const char *help;    /* NULL for a command that is not for people */
} CommandRow;

static const CommandRow commands[] = {
    {"list", "", NO_SUBJECT, command_list, "--answers --assignments ",
     "show the assignments, your progress and what to do next"},
    {"start", "ID", NEEDED_SUBJECT, command_start, "--answers --assignments ",
     "copy the starter to answers/ID; never overwrites"},
    {"check", "[ID]", OPTIONAL_SUBJECT, command_check, "--answers --assignments --watch --json --time-limit --seed ",
     "check one answer, or all that you have started"},
    {"hint", "ID", NEEDED_SUBJECT, command_hint, "--answers --assignments ", "show the next hint"},
    {"reset", "ID", NEEDED_SUBJECT, command_reset, "--answers --assignments ",
     "start again; the old answer is kept beside the new"},
    {"grade", "DIR", NEEDED_SUBJECT, command_grade,
     "--csv --junit --html --only --jobs --time-limit --no-sandbox --seed --assignments --doctor "
     "--into --column --partial --separator --student --user --gradescope --points ",
     "grade a folder that has a folder for each student"},
    {"gradescope", "ID,ID FILE.zip", SUBJECT_AND_TARGET, command_gradescope,
     "--assignments --partial --points --time-limit ", "write a Gradescope autograder for these assignments"},
    {"eject", "LAB DIR", SUBJECT_AND_TARGET, command_eject, "--step ",
     "write one step as a project that builds without the workbook"},
    {"grade-one", "DIR", NEEDED_SUBJECT, command_grade_one,
     "--only --class --work --reference --time-limit --no-sandbox --seed --assignments --doctor --main ", NULL},
};

typedef struct OptionRow {
    const char *name, *value_name; /* "" for a switch */
    size_t field;
    const char *help;
} OptionRow;

static const OptionRow options[] = {
    {"--answers", "DIR", offsetof(Request, answers), "the folder of your answers; answers/ by default"},
    {"--assignments", "DIR", offsetof(Request, own_assignments), "your own assignments, in place of the workbook's"},
    {"--seed", "N", offsetof(Request, typed_seed), "check, grade: repeat the random runs of an earlier grading"},
    {"--doctor", "", offsetof(Request, doctor), "grade: no assignment; show each program's picture and findings"},
    {"--watch", "", offsetof(Request, watch), "check: repeat the check each time you save"},
    {"--json", "", offsetof(Request, json), "check: print a line of JSON for each answer"},
    {"--time-limit", "S", offsetof(Request, time_limit), "check, grade: seconds for each run of an answer (10)"},
    {"--csv", "FILE", offsetof(Request, csv), "grade: write a row per student and a column per assignment"},
    {"--into", "SHEET", offsetof(Request, into),
     "grade: --csv is this sheet from Moodle or Canvas, with marks filled in"},
    {"--column", "NAME", offsetof(Request, column), "grade: the column of that sheet which takes the marks"},
    {"--partial", "", offsetof(Request, partial), "grade, gradescope: give credit for each requirement that is met"},
    {"--separator", "NAME", offsetof(Request, separator), "grade: comma (the default), semicolon or tab, for --csv"},
    {"--junit", "FILE", offsetof(Request, junit), "grade: write the results as JUnit XML"},
    {"--html", "FILE", offsetof(Request, html), "grade: write one page with each student's pictures and reasons"},
    {"--only", "ID,ID", offsetof(Request, only), "grade: only these assignments; by default, all that were handed in"},
    {"--jobs", "N", offsetof(Request, jobs), "grade: number of answers to grade at once (one per processor)"},
    {"--no-sandbox", "", offsetof(Request, no_sandbox),
     "grade: run the answers without a sandbox, with all your permissions"},
    {"--student", "NAME", offsetof(Request, student), "grade: all the files are the work of this one student"},
    {"--user", "NAME", offsetof(Request, user), "grade: as root in a container, run the answers under this account"},
    {"--gradescope", "FILE", offsetof(Request, gradescope),
     "grade: write one student's results as Gradescope reads them"},
    {"--points", "N", offsetof(Request, points), "gradescope: the points for all the assignments together (100)"},
    {"--step", "ID", offsetof(Request, step), "eject: the step, by its id or number; the first by default"},
    {"--class", "DIR", offsetof(Request, class_folder), NULL},
    {"--main", "FILE", offsetof(Request, main_file), NULL},
    {"--work", "DIR", offsetof(Request, work_folder), NULL},
    {"--reference", "DIR", offsetof(Request, reference_folder), NULL},
};

static void print_help(void) {
    printf("Usage: %s COMMAND [options]\n\n", places()->command);
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        char usage[64];
        const int length = snprintf(usage, sizeof usage, "%-5s %s", commands[i].name, commands[i].subject_name);
        if (commands[i].help) /* a long one has a line to itself */
            printf("  %-19s%s%s\n", usage, length < 19 ? "" : "\n                     ", commands[i].help);
    }
    printf("  %-19s%s\n", "doctor PROGRAM",
           "explain a black or wrong picture of any OpenGL program; see doctor --help");
    printf("  %-19s%s\n\n", "FILE.c [options]",
           "build and run a program in C or C++, a step's file, or a lab's folder");
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (options[i].help)
            printf("  %s %-*s %s\n", options[i].name, 17 - (int)strlen(options[i].name), options[i].value_name,
                   options[i].help);
    puts("  --help, --version\n\n"
         "Exit status: 0 done, 1 a requirement is not met or a file failed, 2 wrong usage, 3 no suitable OpenGL.");
}

static const CommandRow *find_command(const char *typed, Error *error) {
    const char *names[COUNT_OF(commands) + 1] = {"doctor"}; /* it has options of its own, and is read elsewhere */
    size_t count = 1;
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (text_same_ignoring_case(typed, commands[i].name))
            return &commands[i];
        if (commands[i].help)
            names[count++] = commands[i].name;
    }
    error_set(error, STATUS_USAGE, "There is no command \"%s\". Did you mean %s?", typed,
              text_nearest(typed, names, count));
    return NULL;
}

/* Reads the option at **cursor, as `--name value` or `--name=value`, and leaves the cursor on its last word. */
static bool read_option(char ***cursor, Request *request, const OptionRow **row, Error *error) {
    char name[64];
    const char *word = **cursor, *equals = strchr(word, '='), *names[COUNT_OF(options)];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    size_t count = 0;
    *row = NULL;
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        if (strcmp(name, options[i].name) == 0)
            *row = &options[i];
        if (options[i].help)
            names[count++] = options[i].name;
    }
    if (!*row)
        return error_set(error, STATUS_USAGE, "There is no option %s. Did you mean %s?", name,
                         text_nearest(name, names, count));
    const bool takes_value = *(*row)->value_name;
    if (!takes_value && equals)
        return error_set(error, STATUS_USAGE, "%s takes no value.", name);
    const char *value = word; /* a switch is its own name */
    if (takes_value)
        value = equals ? equals + 1 : *++*cursor;
    const bool is_next_option = value && takes_value && !equals && strncmp(value, "--", 2) == 0;
    if (!value || !*value || is_next_option)
        return error_set(error, STATUS_USAGE, "%s needs a value: %s %s.", name, name, (*row)->value_name);
    memcpy((char *)request + (*row)->field, &value, sizeof value);
    return true;
}

static bool read_number(const char *name, const char *typed, double least, double most, double *number, Error *error) {
    return !typed || (text_to_number(typed, number) && *number >= least && *number <= most) ||
           error_set(error, STATUS_USAGE, "%s takes a number from %.9g to %.9g, not \"%s\".", name, least, most, typed);
}

static bool check_usage(const CommandRow *command, const bool given[], const Request *request, Error *error) {
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        char listed[32];
        snprintf(listed, sizeof listed, "%s ", options[i].name);
        if (given[i] && !strstr(command->options, listed))
            return error_set(error, STATUS_USAGE, "%s does not take %s.", command->name, options[i].name);
    }
    if (command->run == command_grade && request->doctor && (request->only || request->own_assignments))
        return error_set(error, STATUS_USAGE, "--doctor uses no assignment, so it takes no --only or --assignments.");
    const bool lacks_subject = (command->subject == NEEDED_SUBJECT && !request->subject) ||
                               (command->subject == SUBJECT_AND_TARGET && !(request->target && *request->target));
    const bool extra_subject = command->subject == NO_SUBJECT && request->subject;
    if (lacks_subject || extra_subject)
        return error_set(error, STATUS_USAGE, "Usage: %s %s %s", places()->command, command->name,
                         command->subject_name);
    return true;
}

static const CommandRow *read_request(char **words, Request *request, Error *error) {
    const CommandRow *command = NULL;
    bool given[COUNT_OF(options)] = {false};
    for (; *words; words++) {
        const OptionRow *option;
        if (**words == '-') {
            if (!read_option(&words, request, &option, error) || !option)
                return NULL;
            given[option - options] = true;
        } else if (!command) {
            command = find_command(*words, error);
            if (!command)
                return NULL;
        } else if (!request->subject) {
            request->subject = *words;
        } else if (command->subject == SUBJECT_AND_TARGET && !request->target) {
            request->target = *words;
        } else {
            error_set(error, STATUS_USAGE, "\"%s\" is an extra argument. Usage: %s %s %s", *words, places()->command,
                      command->name, command->subject_name);
            return NULL;
        }
    }
    command = command ? command : &commands[0];
    double jobs = process_processors(), seed = command->run == command_grade ? chance_fresh_seed() : CHECK_SEED;
    request->seconds = USUAL_SECONDS;
    request->total_points = USUAL_POINTS;
    const bool valid = check_usage(command, given, request, error) &&
                       read_number("--time-limit", request->time_limit, 0.1, 3600, &request->seconds, error) &&
                       read_number("--points", request->points, 0.01, 100000, &request->total_points, error) &&
                       read_number("--jobs", request->jobs, 1, 128, &jobs, error) &&
                       read_number("--seed", request->typed_seed, 0, LARGEST_SEED, &seed, error);
    request->seed = valid ? (unsigned)seed : 0;
    request->at_once = request->user ? 1 : (int)jobs; /* programs of one account could reach each other */
    return valid ? command : NULL;
}

/* The usual place, as plain "answers" to one who stands beside it. */
static const char *usual_answers_folder(void) {
    char *here = path_absolute("."), *beside = text_format("%s/answers", here ? here : "");
    const bool is_here = strcmp(beside, places()->answers) == 0;
    free(here);
    free(beside);
    return is_here ? "answers" : places()->answers;
}

static bool load_assignments(const CommandRow *command, Request *request, Assignment **assignments, Error *error) {
    if (request->doctor)
        *assignments = assignments_for_doctor();
    else if (!assignments_load(request->own_assignments, request->seed, assignments, error))
        return false;
    request->assignments = *assignments;
    if (command->run == command_grade && !request->only && arrlen(*assignments) == 1)
        request->only = request->assignments[0].id; /* whatever was handed in is meant for this one */
    return true;
}

int main(int argc, char **argv) {
    argv = program_begin(argc, argv);
    if (argc > 1 && strcmp(argv[1], BUILDER_COMMAND) == 0)
        return command_builder(argv + 2);
    if (argc > 1 && text_same_ignoring_case(argv[1], "doctor"))
        return doctor_command(argv + 2, false);
    if (argc > 1 && strcmp(argv[1], UNPACKER_COMMAND) == 0) /* it runs in a sandbox, where there are no assignments */
        return unpacker_command(argv + 2);
    if (argc > 1 && !find_command(argv[1], &(Error){0}) && one_file_can_run(argv[1]))
        return one_file_run(argv + 1);
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0 || strcmp(argv[1], "help") == 0) {
            print_help();
            return STATUS_DONE;
        }
        if (strcmp(argv[i], "--version") == 0) {
            puts("workbook " WORKBOOK_VERSION);
            return STATUS_DONE;
        }
    }
    Request request = {0};
    Assignment *assignments = NULL;
    Error error = {STATUS_FAILURE, ""};
    const CommandRow *command = read_request(argv + 1, &request, &error);
    bool done = command && load_assignments(command, &request, &assignments, &error);
    if (done) {
        request.answers_folder = request.answers ? request.answers : usual_answers_folder();
        done = command->run(&request, &error);
    }
    assignments_free(assignments);
    fflush(stdout);
    if (!done && *error.message)
        fprintf(stderr, "%s\n", error.message);
    return done ? STATUS_DONE : (int)error.status;
}
