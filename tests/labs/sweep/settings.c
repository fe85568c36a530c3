#include "settings.h"

#include "platform/files.h"
#include "platform/text.h"
#include "support/test.h"

static bool step_is_too_new(const Lab *lab, const char *id, int gl_version) {
    for (int i = 0; i < LAB_MAX_STEPS && lab->steps[i]; i++)
        if (strcmp(lab->steps[i]->id, id) == 0)
            return lab->steps[i]->gl_version > gl_version;
    return false;
}

Settings settings_read(const Lab *lab, int gl_version) {
    const char *path = kept(text_format("%s/tests/labs/sweep/%s.txt", SOURCE_DIR, lab->name));
    char *list = kept(text_copy(file_stamp(path) ? contents(path) : ""));
    Text findings = {0}, slow = {0};
    text_append(&findings, "", 0);
    text_append(&slow, "", 0);
    int slow_count = 0;

    for (const char *line = strtok(list, "\n"); line; line = strtok(NULL, "\n")) {
        char step[64] = "", setting[64] = "", word[64] = "";
        assert_int_equal(sscanf(line, "%63s %63s %63s", step, setting, word), 3);
        if (step_is_too_new(lab, step, gl_version))
            continue;
        int needed = 0;
        if (strcmp(word, "slow") == 0) {
            text_add(&slow, "%s\n", line);
            slow_count++;
        } else if (sscanf(word, "needs_%d", &needed) != 1) {
            text_add(&findings, "%s\n", line);
        } else if (needed > gl_version) {
            text_add(&findings, "%s %s gl_too_old\n", step, setting);
        }
    }
    return (Settings){kept(findings.data), kept(slow.data), slow_count};
}

bool settings_take_slow(Settings *settings, const char *step, const char *setting) {
    const bool is_slow = strstr(settings->slow, kept(text_format("%s %s slow\n", step, setting))) != NULL;
    settings->slow_not_met -= is_slow;
    return is_slow;
}
