/* How grading grows with the class, and what it costs to take the class from its zip. */
#include "support/bench.h"
#include "support/test.h"

#include "platform/clock.h"
#include "platform/containers.h"
#include "support/workbook.h"
#include "support/zip.h"
#include "system/folders.h"

#include <sys/wait.h>
#include <unistd.h>

#define ID "01-point-sizes"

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

static Text zip_of_folder(const char *folder) {
    FolderEntry *entries;
    assert_true(folder_list(folder, &entries, &(Error){0}));
    Zip zip = {0};
    for (ptrdiff_t i = 0; i < arrlen(entries); i++)
        zip_add_text(&zip, entries[i].name, contents(entries[i].path));
    folder_list_free(entries);
    return zip_finish(&zip);
}

typedef struct Downloads {
    const char *zip, *unpacked;
    int students;
} Downloads;

/* In the zip, each student has a zip of their own, which is the most work. A third of the answers are wrong. */
static Downloads make_class(int students) {
    const char *name = kept(text_format("class-%d", students));
    Zip zip = {0};
    for (int i = 0; i < students; i++) {
        const char *student = kept(text_format("Student %d_%d_assignsubmission_file", i, 1000 + i));
        const char *folder = copy_solution(ID, scratch(kept(text_format("%s/%s/answer", name, student))));
        if (i % 3 == 0)
            edit_file(folder, "points.vert", "= a_size", "= 10.0");
        const Text own = zip_of_folder(folder);
        zip_add(&zip, kept(text_format("%s/answer.zip", student)), own.data, own.length);
    }
    const Text file = zip_finish(&zip);
    return (Downloads){scratch_bytes(kept(text_format("%s.zip", name)), file.data, file.length), scratch(name),
                       students};
}

typedef struct Grading {
    pid_t process; /* 0 once it has ended */
    const char *log;
    double seconds, megabytes; /* of `grade` itself; its workers are the same few whatever the class */
} Grading;

static Grading start_grading(const char *class) {
    const char *csv = kept(text_format("%s.csv", class)), *junit = kept(text_format("%s.xml", class));
    const char *html = kept(text_format("%s.html", class)), *log = kept(text_format("%s.log", class));
    const char *jobs = kept(text_format("%d", (process_processors() + 1) / 2));
    fflush(NULL);
    const pid_t process = fork();
    if (process == 0) {
        if (freopen(log, "w", stdout) && dup2(STDOUT_FILENO, STDERR_FILENO) >= 0)
            execl(WORKBOOK_PROGRAM, "workbook", "grade", class, "--csv", csv, "--junit", junit, "--html", html,
                  "--jobs", jobs, "--seed", "2", NULL);
        _exit(EXIT_FAILURE);
    }
    return (Grading){.process = process, .log = log};
}

enum { ZIP, UNPACKED, BOTH };

/* A machine's speed can drift by a tenth within minutes. So the two run at the same time, on half of it each. */
static void grade_both(Downloads downloads, Grading gradings[BOTH]) {
    const double start = clock_seconds();
    gradings[ZIP] = start_grading(downloads.zip);
    gradings[UNPACKED] = start_grading(downloads.unpacked);
    while (gradings[ZIP].process || gradings[UNPACKED].process) {
        process_sleep(0.01);
        for (Grading *grading = gradings; grading < gradings + BOTH; grading++) {
            if (!grading->process)
                continue;
            grading->megabytes = fmax(grading->megabytes, peak_memory(grading->process));
            grading->seconds = clock_seconds() - start;
            if (waitpid(grading->process, NULL, WNOHANG) != 0)
                grading->process = 0;
        }
    }
    const char *result = kept(text_format("Hand-ins: %d. Passed: %d.", downloads.students, downloads.students * 2 / 3));
    assert_contains(contents(gradings[ZIP].log), result);
    assert_contains(contents(gradings[UNPACKED].log), result);
}

/* A number after the program's name stands for the 30, to try the benchmark quickly. It must be a multiple of 3. */
int main(int argc, char **argv) {
    const int size = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 30;
    const Downloads few = make_class(size), many = make_class(10 * size);
    Grading of_few[BOTH], of_many[BOTH];
    grade_both(few, of_few);
    grade_both(many, of_many);
    const Grading small = of_few[ZIP], large = of_many[ZIP], unpacked = of_many[UNPACKED];
    const char *subject = kept(text_format("grade a Moodle zip of %d", many.students));
    bench_at_most(kept(text_format("%s / unpacked", subject)), large.seconds, unpacked.seconds, "s", 1.1);
    bench_at_most(kept(text_format("%s / of %d", subject, few.students)), large.seconds, small.seconds, "s", 11);
    bench_at_most("  its peak memory", large.megabytes, small.megabytes, "MB", 1.25);
    return bench_status();
}
