/* What a student waits for: a lab's start, and its rebuild after a change. And what a still window costs. */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): wait4 */
#include "platform/clock.h"
#include "platform/text.h"
#include "support/bench.h"
#include "support/window.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Command {
    const char *arguments[8];
    double peak_megabytes;
} Command;

static void run_command(void *data) {
    Command *command = data;
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execvp(command->arguments[0], (char **)command->arguments);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) != child || status != 0)
        fail_msg("%s failed", command->arguments[0]);
    command->peak_megabytes = (double)usage.ru_maxrss / 1000;
}

static void start_up(void) {
    Command bare = {.arguments = {scratch("bare")}},
            lab = {.arguments = {program_path("01_buffer_objects"), "--report"}};
    run_shell("%s -O2 %s -o %s -lEGL -lGL", quoted(C_COMPILER),
              quoted(SOURCE_DIR "/tests/bench/baselines/bare_points.c"), bare.arguments[0]);
    const BenchTimes times = bench_compare((BenchJob){run_command, &lab}, (BenchJob){run_command, &bare}, 21);
    bench_at_most("lab 01 --report / bare EGL program", times.subject_ms, times.baseline_ms, "ms", 1.25);
    bench_at_most("its peak memory / the bare program's + 30 MB", lab.peak_megabytes, bare.peak_megabytes + 30, "MB",
                  1);
}

static void save_and_rebuild(void *command) {
    utimensat(AT_FDCWD, SOURCE_DIR "/labs/02_interleaved/2_interleaved.c", NULL, 0);
    run_command(command);
}

static void rebuild(void) {
    setenv("CCACHE_DISABLE", "1", 1);
    const char *headers = scratch_text("headers.c", "#include <GL/glew.h>\n#include <cglm/cglm.h>\n");
    Command compile = {.arguments = {C_COMPILER, "-c", headers, "-o", scratch("headers.o")}};
    Command build = {.arguments = {"sh", "-c", "\"$0\" 02 --version 2>&1", SOURCE_DIR "/run"}};
    const BenchTimes times = bench_compare((BenchJob){save_and_rebuild, &build}, (BenchJob){run_command, &compile}, 9);
    bench_at_most("save a step, ./run it / compile GLEW and cglm", times.subject_ms, times.baseline_ms, "ms", 5);
}

static void still_window(void) {
    app_open("05_indexed_solids", "--step platonic");
    app_state();
    sleep(1);
    const double cpu = app_cpu_seconds(), start = clock_seconds();
    sleep(4);
    bench_at_most("a still window: processor time / time passed", 1000 * (app_cpu_seconds() - cpu),
                  1000 * (clock_seconds() - start), "ms", 0.001);
    app_quit();
}

int main(void) {
    start_up();
    rebuild();
    still_window();
    return bench_status();
}
