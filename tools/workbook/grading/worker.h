/* A worker judges one hand-in. It is this program again, as `grade-one`, so that hand-ins are graded side by side and
 * nothing that one of them leaves behind can bring down the rest. */
#ifndef WORKBOOK_GRADING_WORKER_H
#define WORKBOOK_GRADING_WORKER_H

#include "system/process.h"
#include "workbook/checker/request.h"
#include "workbook/intake/class.h"

typedef struct WorkerPaths {
    const char *program;          /* this one */
    const char *class_folder;     /* which the sandbox hides */
    const char *reference_folder; /* with the solution's frames */
    const char *cell_folder;      /* where the worker leaves its verdict and picture */
} WorkerPaths;

/* NULL if it cannot be started. */
Process *worker_start(const Request *request, const HandIn *hand_in, const WorkerPaths *paths, Error *error);

/* Waits for a worker and frees it. Unless this fails, the cell's folder has a verdict, even if the worker crashed. */
bool worker_finish(Process *worker, const Assignment *assignment, const char *cell_folder, Error *error);

#endif
