#include "made_class.h"

#include "platform/containers.h"
#include "system/folders.h"

static const Assignment assignments[] = {{.id = "first"}, {.id = "second"}};
static Gradebook book;

static void enter(size_t cell, double credit) {
    cJSON *verdict = cJSON_CreateObject(), *requirement = cJSON_CreateObject();
    cJSON_AddBoolToObject(verdict, "passed", credit == 1);
    cJSON_AddNumberToObject(verdict, "credit", fmax(credit, 0));
    if (credit == NOT_JUDGED)
        cJSON_AddFalseToObject(verdict, "judged");
    cJSON_AddStringToObject(requirement, "id", "ring");
    cJSON_AddStringToObject(requirement, "says", "It draws a ring");
    cJSON_AddStringToObject(requirement, "state", credit == 1 ? "met" : "unmet");
    if (credit != 1)
        cJSON_AddStringToObject(requirement, "found", credit == NOT_JUDGED ? "The checker stopped." : FOUND);
    cJSON_AddItemToArray(cJSON_AddArrayToObject(verdict, "requirements"), requirement);
    const char *folder = kept(gradebook_cell_folder(&book, cell));
    Error error;
    assert_true(folder_make(folder, &error) && json_write(kept(cell_verdict_path(folder)), verdict, &error));
    gradebook_enter(&book, cell, verdict);
    cJSON_Delete(verdict);
}

static Student student_of(const MadeStudent *made, int columns) {
    Student student = {.name = text_copy(made->name), .id = made->id ? text_copy(made->id) : NULL};
    for (int i = 0; i < columns; i++)
        if (made->credits[i] != NO_HAND_IN)
            arrput(student.hand_ins, ((HandIn){.assignment = &assignments[i]}));
    if (made->unplaced)
        text_add(&student.unplaced, "%s", made->unplaced);
    if (made->remarks)
        text_add(&student.remarks, "%s", made->remarks);
    return student;
}

Gradebook *made_gradebook(const MadeStudent *students, int columns, bool partial) {
    gradebook_free(&book);
    book = (Gradebook){.folder = text_copy(scratch("cells")), .seed = 4711, .partial = partial, .separator = ','};
    for (int i = 0; i < columns; i++)
        arrput(book.columns, &assignments[i]);
    for (const MadeStudent *made = students; made->name; made++)
        arrput(book.class.students, student_of(made, columns));
    gradebook_begin(&book);
    for (ptrdiff_t student = 0; students[student].name; student++)
        for (int i = 0; i < columns; i++)
            if (students[student].credits[i] != NO_HAND_IN)
                enter(gradebook_cell(&book, student, i), students[student].credits[i]);
    return &book;
}

const char *written_by(GradebookWriter *write, const Gradebook *gradebook) {
    FILE *stream = fopen(scratch("written"), "wb");
    assert_non_null(stream);
    write(stream, gradebook);
    fclose(stream);
    return contents(scratch("written"));
}
