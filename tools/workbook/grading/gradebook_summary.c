/* The gradebook for the terminal: each student's total, with the remarks below it. */
#include "workbook/grading/gradebook.h"

#include "platform/containers.h"

static void write_remarks(FILE *stream, const Gradebook *book, ptrdiff_t student) {
    Text remarks = {0};
    gradebook_remarks(&remarks, book, student);
    for (const char *line = strtok(remarks.data, "\n"); line; line = strtok(NULL, "\n"))
        fprintf(stream, "            %s\n", line);
    text_free(&remarks);
}

void gradebook_write_summary(FILE *stream, const Gradebook *book) {
    int hand_ins = 0, passed = 0, need_look = 0;
    for (ptrdiff_t i = 0; i < arrlen(book->class.students); i++) {
        const Student *student = &book->class.students[i];
        const bool is_open = gradebook_is_open(book, i);
        const ShortText total = hundredths_text(gradebook_total(book, i), '.');
        fprintf(stream, "%3s of %d  %s%s\n", is_open ? "?" : total.text, (int)arrlen(book->columns), student->name,
                gradebook_needs_look(book, i) ? "  (" NEEDS_A_LOOK ")" : "");
        write_remarks(stream, book, i);
        for (ptrdiff_t column = 0; column < arrlen(book->columns); column++)
            hand_ins += student_hand_in(student, book->columns[column]) != NULL;
        passed += gradebook_count(book, i, MARK_PASSED);
        need_look += gradebook_needs_look(book, i);
    }
    fprintf(stream, "Seed: %lu. To repeat this run, add --seed %lu.\n", book->seed, book->seed);
    fprintf(stream, "Students: %d. Hand-ins: %d. Passed: %d.", (int)arrlen(book->class.students), hand_ins, passed);
    if (need_look)
        fprintf(stream, " Students whose work needs a look: %d.", need_look);
    fputc('\n', stream);
}
