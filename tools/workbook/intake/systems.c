#include "workbook/intake/systems.h"

#include "workbook/build/words.h"

#include <ctype.h>

#define DIGITS "0123456789"

bool moodle_name_read(const char *name, SystemName *read) {
    static const char middle[] = "_assignsubmission_";
    const char *end = strstr(name, middle);
    if (!end)
        return false;
    const char *plugin = end + strlen(middle), *file = plugin + strcspn(plugin, "_");
    const bool is_text = starts_with(plugin, "onlinetext");
    while (end > name && end[-1] == '_')
        end--;
    const char *id = end;
    while (id > name && isdigit((unsigned char)id[-1]))
        id--;
    const bool has_id = id < end && id > name && id[-1] == '_';
    *read = (SystemName){
        .student = name,
        .student_length = (int)((has_id ? id - 1 : end) - name),
        .id = id,
        .id_length = has_id ? (int)(end - id) : 0,
        .file = *file ? file + 1 : file,
        .is_text = is_text,
    };
    return true;
}

/* The digits of a row number of Canvas's database, if an underscore follows them; or 0. */
static int number_length(const char *at) {
    const size_t length = strspn(at, DIGITS);
    return *at != '0' && length <= 19 && at[length] == '_' ? (int)length : 0;
}

static bool read_upload(const char *at, SystemName *read) {
    const int digits = number_length(at);
    read->is_text = strcmp(at, "text.html") == 0 || strcmp(at, "link.html") == 0;
    read->attachment = digits ? strtoull(at, NULL, 10) : 0;
    read->file = digits ? at + digits + 1 : at;
    return read->is_text || (digits && *read->file);
}

static bool read_anonymous(const char *name, SystemName *read) {
    name += starts_with(name, "LATE_") ? strlen("LATE_") : 0;
    const char *end = starts_with(name, "anon_") ? strchr(name + strlen("anon_"), '_') : NULL;
    *read = (SystemName){.student = name, .student_length = end ? (int)(end - name) : 0, .id = ""};
    return end && read->student_length == (int)strlen("anon_aB3dE") && read_upload(end + 1, read);
}

bool canvas_name_read(const char *name, SystemName *read) {
    if (read_anonymous(name, read))
        return true;
    for (const char *end = strchr(name, '_'); end; end = strchr(end + 1, '_')) {
        const bool is_late = starts_with(end, "_LATE_") || starts_with(end, "_late_");
        const char *id = end + (is_late ? strlen("_LATE_") : 1);
        *read = (SystemName){name, id, (int)(end - name), number_length(id), "", 0, false};
        if (read->id_length && read_upload(id + read->id_length + 1, read))
            return strcspn(name, " .") >= (size_t)read->student_length; /* Canvas removes those from a name */
    }
    return false;
}

const char *classroom_login(const char *folder, const char *repository) {
    if (!text_ends_with_ignoring_case(folder, "-submissions"))
        return NULL;
    const size_t slug = strlen(folder) - strlen("submissions");
    return strncmp(folder, repository, slug) == 0 && repository[slug] ? repository + slug : NULL;
}
