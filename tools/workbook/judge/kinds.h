/* The judge of each kind of requirement, for the table in requirement.c. */
#ifndef WORKBOOK_JUDGE_KINDS_H
#define WORKBOOK_JUDGE_KINDS_H

#include "workbook/judge/expectation.h"
#include "workbook/judge/frame.h"

typedef bool Judge(const cJSON *requirement, const Frame *answer, const Frame *solution, Reason *reason);

Judge judge_draws, judge_attributes, judge_buffers, judge_uploads, judge_layout; /* rows.c */
Judge judge_calls, judge_totals, judge_facts, judge_doctor;                      /* report.c */
Judge judge_geometry, judge_winding, judge_normals;                              /* likeness.c */
Judge judge_mesh;                                                                /* measures.c */

#endif
