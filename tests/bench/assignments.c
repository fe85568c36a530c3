/* What a check costs beyond building and running the answer, and how grading grows with the class. */
#include "support/bench.h"
#include "support/test.h"

#include "platform/clock.h"
#include "support/workbook.h"
#include "system/folders.h"

#include <sys/wait.h>
#include <unistd.h>

typedef struct Case {
    const char *id;
    const char *values[4]; /* for --set, as in its check.json; "" for none; ends at NULL */
} Case;

static void run(const char *const *arguments) {
    const ProcessResult result = run_workbook(arguments);
    if (result.status != 0)
        fail_msg("%s failed:\n%s%s", arguments[0], result.output.data, result.errors.data);
}

static const char *answer_of(const Case *subject) {
    return scratch(kept(text_format("answers/%s", subject->id)));
}

static void build_and_run(void *data) {
    const Case *subject = data;
    const char *program = scratch("answer"), *source = kept(text_format("%s/main.c", answer_of(subject)));
    const char *response = "@" BUILD_DIR "/one_file.rsp";
    run((const char *[]){C_COMPILER, source, "-o", program, response, NULL});
    for (const char *const *value = subject->values; *value; value++)
        run((const char *[]){program, "--screenshot", scratch("answer.png"), "--no-hud", "--size", "400x400",
                             **value ? "--set" : NULL, *value, NULL});
}

static void check(void *data) {
    run((const char *[]){WORKBOOK_PROGRAM, "check", ((const Case *)data)->id, "--answers", scratch("answers"), NULL});
}

static void check_for_the_first_time(void *data) {
    folder_remove(scratch("answers/.expected"));
    check(data);
}

static void time_checks(Case subject) {
    copy_solution(subject.id, answer_of(&subject));
    const BenchJob baseline = {build_and_run, &subject};
    BenchTimes times = bench_compare((BenchJob){check, &subject}, baseline, 7);
    bench_at_most(kept(text_format("check %s / build and run", subject.id)), times.subject_ms, times.baseline_ms, "ms",
                  2);
    times = bench_compare((BenchJob){check_for_the_first_time, &subject}, baseline, 7);
    bench_at_most("  the first check, which runs the solution too", times.subject_ms, times.baseline_ms, "ms", 2);
}

/* The most memory that a process has held so far, in MB; 0 once it has ended. */
static double peak_memory(pid_t process) {
    char line[256];
    snprintf(line, sizeof line, "/proc/%d/status", (int)process);
    FILE *status = fopen(line, "r");
    double megabytes = 0;
    while (status && fgets(line, sizeof line, status))
        if (strncmp(line, "VmHWM:", 6) == 0)
            megabytes = strtod(line + 6, NULL) / 1024;
    if (status)
        fclose(status);
    return megabytes;
}

typedef struct Cost {
    double seconds, megabytes; /* of `grade` itself; its workers are the same few whatever the class */
} Cost;

static Cost grade(int students) {
    for (int i = 0; i < students; i++) {
        const char *folder = scratch(kept(text_format("class-%d/student-%d/01-point-sizes", students, i)));
        copy_solution("01-point-sizes", folder);
        if (i % 3 == 0)
            edit_file(folder, "points.vert", "= a_size", "= 10.0");
    }
    const char *class = scratch(kept(text_format("class-%d", students))), *log = scratch("log");
    const char *csv = scratch("grades.csv"), *junit = scratch("grades.xml"), *html = scratch("grades.html");
    const double start = clock_seconds();
    const pid_t process = fork();
    if (process == 0) {
        if (freopen(log, "w", stdout) && dup2(STDOUT_FILENO, STDERR_FILENO) >= 0)
            execl(WORKBOOK_PROGRAM, "workbook", "grade", class, "--csv", csv, "--junit", junit, "--html", html, NULL);
        _exit(EXIT_FAILURE);
    }
    Cost cost = {0};
    while (waitpid(process, NULL, WNOHANG) == 0) {
        process_sleep(0.01);
        cost.megabytes = fmax(cost.megabytes, peak_memory(process));
    }
    cost.seconds = clock_seconds() - start;
    assert_contains(contents(log), kept(text_format("Hand-ins: %d. Passed: %d.", students, students * 2 / 3)));
    return cost;
}

int main(void) {
    time_checks((Case){"01-point-sizes", {""}});
    time_checks((Case){"05-prism", {"", "sides=3", "sides=200"}});
    const Cost small = grade(30), large = grade(300);
    bench_at_most("grade 300 hand-ins / 30", large.seconds, small.seconds, "s", 11);
    bench_at_most("  its peak memory", large.megabytes, small.megabytes, "MB", 1.25);
    return bench_status();
}
