/* The command line. */
#ifndef APP_OPTIONS_H
#define APP_OPTIONS_H

#include "gfx/orbit.h"
#include "platform/error.h"
#include "xray/xray.h"

/* A --click or a --drag, in pixels from the top left. */
typedef struct PointerOption {
    bool drag;
    float x, y;
} PointerOption;

typedef struct TypedOption {
    const char *name, *value; /* NULL if it takes no value */
} TypedOption;

typedef struct Options {
    TypedOption *typed; /* all that were given, as an stb_ds array */
    bool help, version, list, json;
    const char *step;
    const char **assignments; /* an stb_ds array, like `pointer` */
    PointerOption *pointer;
    int width, height;
    double time;
    bool has_camera;
    OrbitPose camera;
    const char *model, *heightmap;
    bool z_up;
    bool no_hud, no_aids, wireframe;
    bool xray;
    XrayChoice xray_choice; /* at the start */
    float text_scale;
    const char *screenshot, *export_path;
    bool report, bench;
    const char *channel;  /* see judged.h */
    const char **ignored; /* ids of findings, as an stb_ds array */
    const char *film;
    double seconds;      /* 0 if not given */
    const char **sweeps; /* an stb_ds array */
} Options;

/* The strings stay argv's. Free the options even after a failure. */
bool options_parse(int argc, char **argv, Options *options, Error *error);
void options_free(Options *options);

bool options_have(const Options *options, const char *name);
bool options_want_window(const Options *options);

/* A line for each option, on stdout. */
void options_print(void);

#endif
