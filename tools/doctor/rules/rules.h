/* What a rule is, and what it has to go on.
 *
 * A rule is a row of one of the tables below and a function that is true if it finds its fault. Tables and rows are
 * tried in order and the first finding ends the search, so a cause stands before its consequences. */
#ifndef DOCTOR_RULES_RULES_H
#define DOCTOR_RULES_RULES_H

#include "capture/uniforms.h"
#include "doctor/doctor.h"
#include "platform/text.h"

/* Each table's rules read only the fields that its moment has. */
typedef struct Case {
    const char *source; /* where the finding is reported */
    RecordProgram *program;

    const RecordDraw *draw; /* of a multi-draw, the part that reaches furthest */
    const RecordInputs *inputs;
    int64_t last; /* no vertex read is higher; exact if the draw is not indexed or overruns */
    bool indices_overrun, vertices_overrun, instances_overrun;
    bool may_try; /* a rule may make the draw for itself, which takes time */

    const RecordAttribute *attribute; /* for EACH_ATTRIBUTE and EACH_ARRAY */
    const Uniform *uniform;           /* for EACH_UNIFORM */
    const Refusal *refusal;
    struct Sighting *sighting;

    const char *cause; /* the line at fault: many draws may suffer from it, and it is told once */
    Text words;
} Case;

enum {
    HOLDS_BACK = 1 << 0,     /* the draw is not made; nor is any that would read out of bounds */
    IS_ERROR = 1 << 1,       /* OpenGL refuses this, so the exit status is 1 */
    ON_REQUEST = 1 << 2,     /* no fault while record.adjusted */
    MAY_BE_A_PASS = 1 << 3,  /* usual in one pass of several, so a later draw's explanation is better */
    EACH_ATTRIBUTE = 1 << 4, /* tried on each attribute of the vertex shader */
    EACH_ARRAY = 1 << 5,     /* the same, on those that are enabled and have a buffer */
    EACH_UNIFORM = 1 << 6,
    WAITS = 1 << 7, /* cannot be why a draw overruns, so it is not told until that is mended */
};

typedef struct Rule {
    const char *id; /* public: it stands in --report and docs/doctor.md */
    bool (*finds)(Case *c);
    unsigned flags;
    const char *symptom; /* what the student sees; NULL for "nothing was drawn" */
} Rule;

/* Each ends at a row with no id. */
extern const Rule binding_rules[], index_rules[], attribute_rules[], layout_rules[], range_rules[], primitive_rules[],
    uniform_rules[];               /* before a draw */
extern const Rule unseen_rules[];  /* after a draw that may have left no mark */
extern const Rule shader_rules[];  /* after linking */
extern const Rule refusal_rules[]; /* after an OpenGL error */
extern const Rule frame_rules[];   /* after a frame */

/* Gives the case its cause (NULL for its own source) and words, and returns true. `advise` adds a line. */
bool found(Case *c, const char *cause, const char *format, ...) LAB_PRINTF(3, 4);
bool advise(Case *c, const char *format, ...) LAB_PRINTF(2, 3);

/* "on line 22", or "at other.c:22" if that is not the case's file. */
typedef struct Place {
    char text[128];
} Place;
Place place(const Case *c, const char *source);

/* "3 floats", "1 byte". */
ShortText amount(int64_t count, const char *thing);
const char *component_word(GLenum type);

/* ranges.c: fills in how far a draw reads. A multi-draw's chosen part is kept in `part`. */
void case_measure(Case *c, RecordDraw *part);
/* The last of an attribute's values that the draw reads. */
int64_t case_last_value(const Case *c, const RecordAttribute *attribute);

/* layout.c: the bytes that one vertex needs for all the attributes that are interleaved with this one. */
size_t case_vertex_bytes(const Case *c, const RecordAttribute *attribute);

/* unseen.c: what became of a draw. */
typedef struct Sighting {
    int64_t samples; /* that passed every test; -1 if the step's own query was counting them */
    bool traced;     /* the rest is filled in, which happens only if a rule asks */
    bool known;
    int corners;
    size_t primitives, fates[8];
    float low[3], high[3]; /* of the vertices in front of the eye, after division by w */
} Sighting;

/* uniforms.c: another program in which the step looked up this location, if the one in use is not such a program. */
const RecordProgram *location_owner(GLint location, const RecordProgram *in_use);
/* The uniform's name as it is declared, without its index. */
Place declared_name(const Uniform *uniform);
/* Whether the case's uniform is still 0, with no sign that this is meant. */
bool case_needs_value(const Case *c);

/* unread.c: whether the case's uniform (or its texture) or unfed attribute matters to the draw. Where that cannot be
 * told, they lean towards no. */
bool case_reads_uniform(const Case *c);
bool case_reads_attribute(const Case *c);
bool colour_is_written(void); /* false in a pass that is made for its depth, its stencil or its vertices */

#endif
