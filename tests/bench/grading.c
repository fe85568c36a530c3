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

typedef struct Cost {
    double seconds, megabytes; /* of `grade` itself; its workers are the same few whatever the class */
} Cost;

static Cost grade(const char *class, int students) {
    const char *log = scratch("log");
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

/* A number after the program's name stands for the 30, to try the benchmark quickly. It must be a multiple of 3. */
int main(int argc, char **argv) {
    const int size = argc > 1 ? (int)strtol(argv[1], NULL, 10) : 30;
    const Downloads few = make_class(size), many = make_class(10 * size);
    const Cost small = grade(few.zip, few.students), large = grade(many.zip, many.students);
    const Cost unpacked = grade(many.unpacked, many.students);
    const char *subject = kept(text_format("grade a Moodle zip of %d", many.students));
    bench_at_most(kept(text_format("%s / unpacked", subject)), large.seconds, unpacked.seconds, "s", 1.1);
    bench_at_most(kept(text_format("%s / of %d", subject, few.students)), large.seconds, small.seconds, "s", 11);
    bench_at_most("  its peak memory", large.megabytes, small.megabytes, "MB", 1.25);
    return bench_status();
}
