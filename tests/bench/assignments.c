/* What a check costs beyond building and running the answer. */
#include "support/bench.h"
#include "support/test.h"

#include "support/workbook.h"
#include "system/folders.h"

typedef struct Case {
    const char *id;
    const char *values[5]; /* for --set, as in its check.json; "" for none; ends at NULL */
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

int main(void) {
    time_checks((Case){"01-point-sizes", {"", ""}});
    time_checks((Case){"05-prism", {"", "sides=3", "sides=200", "sides=100"}});
    return bench_status();
}
