#include "workbook/checker/verdict.h"

#include "workbook/checker/escape.h"
#include "workbook/judge/requirement.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BUILDS, RUNS, FIRST_OWN }; /* places in a verdict's requirements */
enum { MOST_FINDINGS = 8, MOST_TEXT = 8192 };

static void set_text(cJSON *object, const char *key, const char *value) {
    if (!value || !*value)
        return;
    char *clean = clean_text(value, MOST_TEXT);
    json_set(object, key, cJSON_CreateString(clean));
    free(clean);
}

static void add_requirement(cJSON *list, const char *id, const char *says) {
    cJSON *entry = cJSON_CreateObject();
    set_text(entry, "id", id);
    set_text(entry, "says", says);
    set_text(entry, "state", "unchecked");
    cJSON_AddItemToArray(list, entry);
}

static cJSON *new_verdict(const Assignment *assignment) {
    cJSON *verdict = cJSON_CreateObject();
    cJSON_AddNumberToObject(verdict, "format", 1);
    cJSON_AddStringToObject(verdict, "id", assignment->id);
    cJSON_AddFalseToObject(verdict, "passed");
    cJSON *list = cJSON_AddArrayToObject(verdict, "requirements");
    add_requirement(list, "builds", "It builds");
    add_requirement(list, "runs", "It runs without an error");
    JSON_EACH (requirement, json_get(assignment->check, "requirements"))
        add_requirement(list, json_string(requirement, "id", ""), json_string(requirement, "says", ""));
    cJSON_AddArrayToObject(verdict, "findings");
    return verdict;
}

static cJSON *entry_at(const cJSON *verdict, int place) {
    return cJSON_GetArrayItem(json_get(verdict, "requirements"), place);
}

static void set_unmet(cJSON *entry, const cJSON *run, const char *expected, const char *found) {
    set_text(entry, "state", "unmet");
    set_text(entry, "options", run ? run->valuestring : NULL);
    set_text(entry, "expected", expected);
    set_text(entry, "found", found);
}

/* Each line gets one finding, from the first run that has one there. */
static void add_findings(cJSON *verdict, const cJSON *run, const cJSON *report) {
    cJSON *findings = json_get(verdict, "findings");
    JSON_EACH (diagnostic, json_get(report, "diagnostics")) {
        cJSON *finding = cJSON_CreateObject();
        static const char *const keys[] = {"id", "source", "message"};
        for (int i = 0; i < 3; i++)
            set_text(finding, keys[i], json_string(diagnostic, keys[i], NULL));
        set_text(finding, "options", cJSON_GetStringValue(run));
        bool wanted = cJSON_GetArraySize(findings) < MOST_FINDINGS;
        JSON_EACH (earlier, findings)
            if (strcmp(json_string(earlier, "source", json_string(earlier, "id", "")),
                       json_string(finding, "source", json_string(finding, "id", ""))) == 0)
                wanted = false;
        if (wanted)
            cJSON_AddItemToArray(findings, finding);
        else
            cJSON_Delete(finding);
    }
}

/* Judges the requirements that no earlier run has failed. Gives how many this one fails. */
static int judge_run(cJSON *verdict, const Assignment *assignment, const cJSON *run, const Frame *answer,
                     const Frame *solution) {
    int failed = 0;
    cJSON *entry = entry_at(verdict, FIRST_OWN);
    JSON_EACH (requirement, json_get(assignment->check, "requirements")) {
        if (requirement_applies(requirement, run) && !requirement_is(entry, "unmet")) {
            Reason reason = {0};
            if (requirement_met(requirement, answer, solution, &reason)) {
                set_text(entry, "state", "met");
            } else {
                set_unmet(entry, run, reason.expected.data, reason.found.data);
                set_text(entry, "look", json_string(requirement, "look", NULL));
                failed++;
            }
            reason_free(&reason);
        }
        entry = entry->next;
    }
    return failed;
}

/* The run to show: the first that fails something and looks different, else the first that fails, else the first. */
typedef struct Shown {
    int rank;
    const cJSON *run;
    Picture expected, found;
} Shown;

static void offer_picture(Shown *shown, const cJSON *run, bool fails, Frame *answer, Frame *solution) {
    if (!picture_same_size(&answer->picture, &solution->picture))
        return;
    const PictureTolerance tolerance = {.colour = PICTURE_USUAL_COLOUR_TOLERANCE};
    const int rank = !fails ? 1 : picture_compare(&solution->picture, &answer->picture, tolerance).different ? 3 : 2;
    if (rank <= shown->rank)
        return;
    picture_free(&shown->expected);
    picture_free(&shown->found);
    *shown = (Shown){rank, run, solution->picture, answer->picture};
    solution->picture = answer->picture = (Picture){0};
}

static bool judge_runs(cJSON *verdict, const Assignment *assignment, const Attempt *attempt, const char *reference,
                       Shown *shown, Error *error) {
    cJSON *runs_entry = entry_at(verdict, RUNS);
    bool able = true;
    int number = 0;
    for (const cJSON *run = json_first(assignment_runs(assignment)); run && able; run = run->next, number++) {
        Frame answer, solution;
        Error trouble;
        const bool loaded = frame_load(&answer, attempt->folder, number, &trouble);
        const bool stopped = attempt->state == ATTEMPT_NOT_RUN && attempt->failed_run == number;
        able = frame_load(&solution, reference, number, error) ||
               error_set(error, STATUS_FAILURE, "The solution of %s: %s", assignment->id, error->message);
        if (stopped || !loaded)
            set_unmet(runs_entry, run, NULL, stopped ? attempt->reason.data : trouble.message);
        else
            set_text(runs_entry, "state", "met");
        /* A run that ends in an OpenGL error has still drawn a frame, and that is worth judging. */
        const bool fails = able && loaded && judge_run(verdict, assignment, run, &answer, &solution) > 0;
        add_findings(verdict, run, answer.report);
        offer_picture(shown, run, fails || stopped, &answer, &solution);
        frame_free(&answer);
        frame_free(&solution);
        if (stopped || !loaded)
            break;
    }
    return able;
}

static bool write_picture(cJSON *verdict, const Shown *shown, const VerdictPicture *picture, Error *error) {
    if (!shown->run) {
        remove(picture->path); /* an earlier check's would mislead */
        return true;
    }
    set_text(verdict, "picture", picture->path);
    set_text(verdict, "picture_options", shown->run->valuestring);
    return picture->small_when_right && verdict_passed(verdict)
               ? picture_write_small(picture->path, &shown->found, error)
               : picture_write_comparison(picture->path, &shown->expected, &shown->found, picture->caption, error);
}

cJSON *verdict_make(const Assignment *assignment, const Attempt *attempt, const char *reference,
                    const VerdictPicture *picture, Error *error) {
    cJSON *verdict = new_verdict(assignment);
    Shown shown = {0};
    bool able = true;
    if (attempt->state == ATTEMPT_NOT_BUILT) {
        set_unmet(entry_at(verdict, BUILDS), NULL, NULL, attempt->reason.data);
    } else {
        set_text(entry_at(verdict, BUILDS), "state", "met");
        able = judge_runs(verdict, assignment, attempt, reference, &shown, error);
    }
    bool passed = true;
    JSON_EACH (entry, json_get(verdict, "requirements"))
        passed = passed && requirement_is(entry, "met");
    cJSON_ReplaceItemInObject(verdict, "passed", cJSON_CreateBool(passed));

    able = able && write_picture(verdict, &shown, picture, error);
    picture_free(&shown.expected);
    picture_free(&shown.found);
    if (!able)
        cJSON_Delete(verdict);
    return able ? verdict : NULL;
}

bool verdict_passed(const cJSON *verdict) {
    return cJSON_IsTrue(json_get(verdict, "passed"));
}

bool requirement_is(const cJSON *requirement, const char *state) {
    return strcmp(json_string(requirement, "state", ""), state) == 0;
}

/* Adds lines beside a label, if there are any. */
static void add_labelled(Text *text, int indent, const char *label, const char *lines) {
    while (lines && *lines) {
        const size_t length = strcspn(lines, "\n");
        text_add(text, "%*s%-*s%.*s\n", indent, "", 10, label, (int)length, lines);
        lines += length + (lines[length] == '\n');
        label = "";
    }
}

void verdict_describe(Text *text, const cJSON *verdict) {
    JSON_EACH (entry, json_get(verdict, "requirements")) {
        const char *mark = requirement_is(entry, "met")     ? "met"
                           : requirement_is(entry, "unmet") ? "NOT MET"
                                                            : "not tried";
        text_add(text, "  %-10s%s\n", mark, json_string(entry, "says", ""));
        add_labelled(text, 14, "run with", json_string(entry, "options", NULL));
        add_labelled(text, 14, "expected", json_string(entry, "expected", NULL));
        add_labelled(text, 14, "found", json_string(entry, "found", NULL));
        add_labelled(text, 14, "look at", json_string(entry, "look", NULL));
    }
    JSON_EACH (finding, json_get(verdict, "findings")) {
        const char *source = json_string(finding, "source", NULL);
        char *message =
            text_format("%s%s%s", source ? source : "", source ? ": " : "", json_string(finding, "message", ""));
        add_labelled(text, 2, "doctor", message);
        add_labelled(text, 14, "run with", json_string(finding, "options", NULL));
        free(message);
    }
}
