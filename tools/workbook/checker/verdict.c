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
    cJSON_AddNumberToObject(verdict, "credit", 0);
    cJSON_AddNumberToObject(verdict, "seed", assignment->seed);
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

/* A check.json that knows nothing of random sizes may ask for what holds at the usual size alone. */
static bool applies(const Assignment *assignment, const cJSON *requirement, const cJSON *run, const Frame *solution) {
    if (!requirement_applies(requirement, run))
        return false;
    Reason ignored = {0};
    const bool can_be_met = run != assignment->added_run || requirement_met(requirement, solution, solution, &ignored);
    reason_free(&ignored);
    return can_be_met;
}

/* Judges the requirements that no earlier run has failed. Gives how many this one fails. */
static int judge_run(cJSON *verdict, const Assignment *assignment, const cJSON *run, const Frame *answer,
                     const Frame *solution) {
    int failed = 0;
    cJSON *entry = entry_at(verdict, FIRST_OWN);
    JSON_EACH (requirement, json_get(assignment->check, "requirements")) {
        if (!requirement_is(entry, "unmet") && applies(assignment, requirement, run, solution)) {
            Reason reason = {0};
            if (requirement_met(requirement, answer, solution, &reason)) {
                set_text(entry, "state", "met");
            } else {
                set_unmet(entry, run, reason.expected.data, reason.found.data);
                set_text(entry, "prelude", json_string(json_get(assignment->check, "preludes"), run->string, NULL));
                set_text(entry, "look", json_string(requirement, "look", NULL));
                failed++;
            }
            reason_free(&reason);
        }
        entry = entry->next;
    }
    return failed;
}

/* The run to show is the first of the highest rank. */
typedef enum Rank { RANK_NONE, RANK_PASSES, RANK_FAILS, RANK_FAILS_VISIBLY } Rank;

typedef struct Shown {
    Rank rank;
    const cJSON *run;
    Picture expected, found;
} Shown;

static Rank rank_of(bool fails, const Picture *expected, const Picture *found) {
    if (!fails)
        return RANK_PASSES;
    const PictureTolerance tolerance = {.colour = PICTURE_USUAL_COLOUR_TOLERANCE};
    return picture_compare(expected, found, tolerance).different ? RANK_FAILS_VISIBLY : RANK_FAILS;
}

static void offer_picture(Shown *shown, const cJSON *run, bool fails, Frame *answer, Frame *solution) {
    const bool is_compared = solution->picture.pixels != NULL;
    if (!answer->picture.pixels || (is_compared && !picture_same_size(&answer->picture, &solution->picture)))
        return;
    const Rank rank = rank_of(fails && is_compared, &solution->picture, &answer->picture);
    if (rank <= shown->rank)
        return;
    picture_free(&shown->expected);
    picture_free(&shown->found);
    *shown = (Shown){rank, run, solution->picture, answer->picture};
    solution->picture = answer->picture = (Picture){0};
}

/* A requirement is met only once it has held in all of its runs. */
static void forget_untried(cJSON *verdict, const Assignment *assignment, const cJSON *first_untried) {
    cJSON *entry = entry_at(verdict, FIRST_OWN);
    JSON_EACH (requirement, json_get(assignment->check, "requirements")) {
        for (const cJSON *run = first_untried; run; run = run->next)
            if (requirement_applies(requirement, run) && requirement_is(entry, "met"))
                set_text(entry, "state", "unchecked");
        entry = entry->next;
    }
}

/* Judges what the attempt's run of this number left behind. False if it did not get to its end. */
static bool add_run(cJSON *verdict, const Assignment *assignment, const Attempt *attempt, int number, Frame *solution,
                    Shown *shown) {
    const cJSON *run = cJSON_GetArrayItem(assignment_runs(assignment), number);
    Frame answer;
    Error trouble;
    const bool loaded = frame_load(&answer, attempt->folder, number, solution, &trouble);
    if (loaded && attempt->is_plain && assignment->solution) /* it chooses the size of its own window */
        picture_stretch(&answer.picture, solution->picture.width, solution->picture.height);
    const bool stopped = attempt->state == ATTEMPT_NOT_RUN && attempt->failed_run == number;
    cJSON *runs_entry = entry_at(verdict, RUNS);
    if (stopped)
        set_unmet(runs_entry, run, NULL, attempt->reason.data);
    else if (!loaded)
        set_unmet(runs_entry, run, NULL, trouble.message);
    else
        set_text(runs_entry, "state", "met");
    /* A run that ends in an OpenGL error has still drawn a frame, and that is worth judging. */
    const bool fails = loaded && judge_run(verdict, assignment, run, &answer, solution) > 0;
    add_findings(verdict, run, answer.report);
    offer_picture(shown, run, fails || stopped, &answer, solution);
    frame_free(&answer);
    if (!loaded || stopped)
        forget_untried(verdict, assignment, loaded ? run->next : run);
    return loaded && !stopped;
}

/* False only if the solution's frames cannot be read. */
static bool judge_attempt(cJSON *verdict, const Assignment *assignment, const Attempt *attempt, const char *reference,
                          Shown *shown, Error *error) {
    set_text(verdict, "warnings", attempt->warnings.data);
    if (attempt->state == ATTEMPT_LOST)
        cJSON_AddFalseToObject(verdict, "judged");
    if (attempt->state == ATTEMPT_NOT_BUILT || attempt->state == ATTEMPT_LOST) {
        set_unmet(entry_at(verdict, BUILDS), NULL, NULL, attempt->reason.data);
        return true;
    }
    set_text(entry_at(verdict, BUILDS), "state", "met");
    for (int number = 0; number < cJSON_GetArraySize(assignment_runs(assignment)); number++) {
        Frame solution = {0};
        if (assignment->solution && !frame_load(&solution, reference, number, NULL, error)) {
            frame_free(&solution);
            return error_set(error, STATUS_FAILURE, "The solution of %s: %s", assignment->id, error->message);
        }
        const bool ran_to_end = add_run(verdict, assignment, attempt, number, &solution, shown);
        frame_free(&solution);
        if (!ran_to_end)
            break;
    }
    return true;
}

static bool all_met(const cJSON *verdict) {
    JSON_EACH (entry, json_get(verdict, "requirements"))
        if (!requirement_is(entry, "met"))
            return false;
    return true;
}

/* The share of the weights that is met. That it runs weighs 1, and that it builds earns nothing. */
static double credit_of(const cJSON *verdict, const Assignment *assignment) {
    double earned = requirement_is(entry_at(verdict, RUNS), "met"), total = 1;
    const cJSON *entry = entry_at(verdict, FIRST_OWN);
    JSON_EACH (requirement, json_get(assignment->check, "requirements")) {
        const double weight = json_number(requirement, "weight", 1);
        earned += requirement_is(entry, "met") ? weight : 0;
        total += weight;
        entry = entry->next;
    }
    return earned / total;
}

static bool write_picture(cJSON *verdict, const Shown *shown, const VerdictPicture *picture, Error *error) {
    if (!shown->run) {
        remove(picture->path); /* an earlier check's would mislead */
        return true;
    }
    set_text(verdict, "picture", picture->path);
    set_text(verdict, "picture_options", shown->run->valuestring);
    if (!shown->expected.pixels || (picture->small_when_right && verdict_passed(verdict)))
        return picture_write_small(picture->path, &shown->found, error);
    return picture_write_comparison(picture->path, &shown->expected, &shown->found, picture->caption, error);
}

cJSON *verdict_make(const Assignment *assignment, const Attempt *attempt, const char *reference,
                    const VerdictPicture *picture, Error *error) {
    cJSON *verdict = new_verdict(assignment);
    Shown shown = {0};
    const bool judged = judge_attempt(verdict, assignment, attempt, reference, &shown, error);
    cJSON_ReplaceItemInObject(verdict, "passed", cJSON_CreateBool(all_met(verdict)));
    cJSON_ReplaceItemInObject(verdict, "credit", cJSON_CreateNumber(credit_of(verdict, assignment)));
    const bool complete = judged && (!picture || write_picture(verdict, &shown, picture, error));
    picture_free(&shown.expected);
    picture_free(&shown.found);
    if (complete)
        return verdict;
    cJSON_Delete(verdict);
    return NULL;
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
        text_add(text, "%*s%-*s %.*s\n", indent, "", 9, label, (int)length, lines);
        lines += length + (lines[length] == '\n');
        label = "";
    }
}

static const char *state_in_words(const cJSON *requirement) {
    if (requirement_is(requirement, "met"))
        return "met";
    return requirement_is(requirement, "unmet") ? "NOT MET" : "not tried";
}

void verdict_describe(Text *text, const cJSON *verdict) {
    add_labelled(text, 2, "compiler", json_string(verdict, "warnings", NULL));
    JSON_EACH (entry, json_get(verdict, "requirements")) {
        text_add(text, "  %-10s%s\n", state_in_words(entry), json_string(entry, "says", ""));
        add_labelled(text, 14, "run with", json_string(entry, "options", NULL));
        add_labelled(text, 14, "built with", json_string(entry, "prelude", NULL));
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
