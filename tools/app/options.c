#include "app/options.h"

#include "platform/containers.h"
#include "platform/text.h"

#include <math.h>
#include <stdio.h>

/* Reads exactly `count` numbers between any of the separators. */
static bool read_numbers(const char *text, const char *separators, double *numbers, int count) {
    for (int i = 0; i < count; i++) {
        const size_t length = strcspn(text, separators);
        char *part = text_format("%.*s", (int)length, text);
        const bool good = text_to_number(part, &numbers[i]) && fabs(numbers[i]) <= 1e9;
        free(part);
        if (!good || (text[length] == '\0') != (i == count - 1))
            return false;
        text += length + 1;
    }
    return true;
}

static bool take_assignment(Options *options, const char *value) {
    arrput(options->assignments, value);
    return true;
}

static bool take_ignored(Options *options, const char *value) {
    arrput(options->ignored, value);
    return true;
}

static bool take_size(Options *options, const char *value) {
    double size[2];
    if (!read_numbers(value, "xX", size, 2) || strpbrk(value, ".,eE") || size[0] < 1 || size[1] < 1)
        return false;
    options->width = (int)size[0];
    options->height = (int)size[1];
    return true;
}

static bool take_time(Options *options, const char *value) {
    return text_to_number(value, &options->time) && options->time >= 0 && options->time <= 1e6;
}

static bool take_camera(Options *options, const char *value) {
    double pose[3];
    if (!read_numbers(value, ",", pose, 3) || fabs(pose[1]) > 90 || pose[2] < 1e-3 || pose[2] > 1e6)
        return false;
    options->camera = (OrbitPose){(float)remainder(pose[0], 360), (float)pose[1], (float)pose[2]};
    options->has_camera = true;
    return true;
}

static bool take_pointer(Options *options, const char *value, bool drag) {
    double at[2];
    if (!read_numbers(value, ",", at, 2) || (drag && !options->pointer))
        return false;
    arrput(options->pointer, ((PointerOption){drag, (float)at[0], (float)at[1]}));
    return true;
}

static bool take_click(Options *options, const char *value) {
    return take_pointer(options, value, false);
}

static bool take_drag(Options *options, const char *value) {
    return take_pointer(options, value, true);
}

static bool take_text_scale(Options *options, const char *value) {
    double scale = 0;
    if (!text_to_number(value, &scale) || scale < 0.75 || scale > 3)
        return false;
    options->text_scale = (float)scale;
    return true;
}

/* Each of the X-ray view's choices opens the view too. */
static bool take_xray(Options *options, const char *value, int64_t *choice) {
    double number = 0;
    if (!text_to_number(value, &number) || number < 0 || number > INT32_MAX || number != floor(number))
        return false;
    *choice = (int64_t)number;
    options->xray = true;
    return true;
}

static bool take_xray_draw(Options *options, const char *value) {
    return take_xray(options, value, &options->xray_choice.draw);
}

static bool take_xray_instance(Options *options, const char *value) {
    return take_xray(options, value, &options->xray_choice.instance);
}

static bool take_xray_primitive(Options *options, const char *value) {
    return take_xray(options, value, &options->xray_choice.primitive);
}

static bool take_xray_vertex(Options *options, const char *value) {
    return take_xray(options, value, &options->xray_choice.vertex);
}

static bool take_screenshot(Options *options, const char *value) {
    options->screenshot = value;
    return text_ends_with_ignoring_case(value, ".png");
}

static bool take_export(Options *options, const char *value) {
    options->export_path = value;
    return text_ends_with_ignoring_case(value, ".obj") || text_ends_with_ignoring_case(value, ".stl");
}

static bool take_film(Options *options, const char *value) {
    options->film = value;
    return text_ends_with_ignoring_case(value, ".gif") || text_ends_with_ignoring_case(value, ".mp4");
}

static bool take_seconds(Options *options, const char *value) {
    return text_to_number(value, &options->seconds) && options->seconds >= 0.1 && options->seconds <= 600;
}

/* Only the doctor reads the number. */
static bool take_frames(Options *options, const char *value) {
    (void)options;
    double frames = 0;
    return read_numbers(value, "", &frames, 1) && frames >= 1 && frames == floor(frames);
}

static bool take_sweep(Options *options, const char *value) {
    arrput(options->sweeps, value);
    return strchr(value, '=') && strchr(strchr(value, '='), ':');
}

/* With no `take`, an option sets the field at `field`: a string if it has a value, or else a bool. */
typedef struct Option {
    const char *name, *value;
    const char *help; /* NULL for an option that is not for people */
    size_t field;
    bool (*take)(Options *options, const char *value);
    const char *expected; /* what `take` accepts */
} Option;

#define FIELD(name) offsetof(Options, name), NULL, NULL
#define TAKE(function, expected) 0, function, expected

static const Option table[] = {
    {"--step", "ID", "the step to open, by name or number", FIELD(step)},
    {"--set", "NAME=VALUE", "set a parameter; repeatable", TAKE(take_assignment, "NAME=VALUE")},
    {"--size", "WxH", "the window's size in pixels; 960x720 by default",
     TAKE(take_size, "whole numbers from 1, such as 1280x720")},
    {"--time", "S", "the time to show, in seconds; 0 by default", TAKE(take_time, "seconds from 0 to 1000000")},
    {"--camera", "YAW,PITCH,DISTANCE", "the camera's position, in a 3D step",
     TAKE(take_camera, "degrees, degrees from -90 to 90, and a distance from 0.001 to 1000000, such as 30,20,5")},
    {"--click", "X,Y", "click at this pixel, counted from the top left; repeatable",
     TAKE(take_click, "pixels, such as 300,200")},
    {"--drag", "X,Y", "after a --click, drag to this pixel",
     TAKE(take_drag, "pixels, such as 300,200, and comes after a --click")},
    {"--model", "FILE", "load a model, in the steps that accept one", FIELD(model)},
    {"--z-up", NULL, "the model's file has z up, not y", FIELD(z_up)},
    {"--heightmap", "FILE", "load a height map, in the steps that accept one", FIELD(heightmap)},
    {"--no-hud", NULL, "show only the picture, without the panel", FIELD(no_hud)},
    {"--no-aids", NULL, "hide the axes, labels and arrows", FIELD(no_aids)},
    {"--wireframe", NULL, "outline every triangle", FIELD(wireframe)},
    {"--xray", NULL, "open the X-ray view, which shows what a draw call reads", FIELD(xray)},
    {"--xray-draw", "N", "X-ray view: select this draw call", TAKE(take_xray_draw, "a whole number from 0")},
    {"--xray-instance", "N", "X-ray view: draw up to this instance", TAKE(take_xray_instance, "a whole number from 0")},
    {"--xray-primitive", "N", "X-ray view: draw up to this primitive",
     TAKE(take_xray_primitive, "a whole number from 0")},
    {"--xray-vertex", "N", "X-ray view: highlight this vertex and its bytes",
     TAKE(take_xray_vertex, "a whole number from 0")},
    {"--text-scale", "N", "make the text larger, for a projector", TAKE(take_text_scale, "a number from 0.75 to 3")},
    {"--screenshot", "F.png", "no window: save the picture", TAKE(take_screenshot, "a name that ends in .png")},
    {"--export", "F.obj", "no window: save what the GPU emitted, as .obj or .stl",
     TAKE(take_export, "a name that ends in .obj or .stl")},
    {"--record", "F.gif", "no window: save a film, as .gif or .mp4; needs ffmpeg",
     TAKE(take_film, "a name that ends in .gif or .mp4")},
    {"--seconds", "S", "the film's length; 4 by default", TAKE(take_seconds, "seconds from 0.1 to 600")},
    {"--sweep", "NAME=FROM:TO", "change a parameter, or the camera's yaw, during the film; repeatable",
     TAKE(take_sweep, "NAME=FROM:TO, such as sides=3:12")},
    {"--report", NULL, "no window: describe the frame in JSON", FIELD(report)},
    {"--frames", "N", "in a step that is a whole program: end it after this frame",
     TAKE(take_frames, "a whole number from 1")},
    {"--ignore", "ID", "hide the doctor's findings with this id; repeatable",
     TAKE(take_ignored, "the id of a finding")},
    {"--bench", NULL, "no window: measure the time of a frame", FIELD(bench)},
    {"--list", NULL, "list the steps and their parameters", FIELD(list)},
    {"--json", NULL, "with --list: as JSON", FIELD(json)},
    {"--channel", "DIR", NULL, FIELD(channel)},
    {"--version", NULL, "print the version", FIELD(version)},
    {"--help", NULL, "print this", FIELD(help)},
};

static const Option *find_option(const char *word, Error *error) {
    const size_t length = strcspn(word, "=");
    const char *names[COUNT_OF(table)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (strlen(table[i].name) == length && strncmp(table[i].name, word, length) == 0)
            return &table[i];
        if (table[i].help)
            names[count++] = table[i].name;
    }
    if (word[0] == '-')
        error_set(error, STATUS_USAGE, "There is no option %s. Did you mean %s? --help lists them all.", word,
                  text_nearest(word, names, count));
    else
        error_set(error, STATUS_USAGE, "\"%s\" is not an option. Did you mean %s %s?", word,
                  word[length] ? "--set" : "--step", word);
    return NULL;
}

static bool take(const Option *option, const char *value, Options *options, Error *error) {
    void *field = (char *)options + option->field;
    if (!option->value && value)
        return error_set(error, STATUS_USAGE, "%s takes no value.", option->name);
    if (option->value && (!value || !*value))
        return error_set(error, STATUS_USAGE, "%s needs a value: %s %s.", option->name, option->name, option->value);
    if (option->take)
        return option->take(options, value) || error_set(error, STATUS_USAGE, "%s cannot be \"%s\": it takes %s.",
                                                         option->name, value, option->expected);
    if (option->value)
        *(const char **)field = value;
    else
        *(bool *)field = true;
    return true;
}

bool options_parse(int argc, char **argv, Options *options, Error *error) {
    *options = (Options){.width = 960, .height = 720, .xray_choice = XRAY_FIRST_CALL, .text_scale = 1};
    for (int i = 1; i < argc; i++) {
        const char *word = strcmp(argv[i], "-h") == 0 ? "--help" : argv[i];
        const Option *option = find_option(word, error);
        if (!option)
            return false;
        const char *value = strchr(word, '=');
        if (value)
            value++;
        else if (option->value && i + 1 < argc && strncmp(argv[i + 1], "--", 2) != 0)
            value = argv[++i];
        if (!take(option, value, options, error))
            return false;
        arrput(options->typed, ((TypedOption){option->name, value}));
    }
    if (options->json && !options->list && !options->report && !options->bench)
        return error_set(error, STATUS_USAGE, "--json can only be used with --list.");
    if (options->z_up && !options->model)
        return error_set(error, STATUS_USAGE, "--z-up can only be used with --model.");
    if (!options->film && options->sweeps)
        return error_set(error, STATUS_USAGE, "--sweep can only be used with --record.");
    return true;
}

void options_free(Options *options) {
    arrfree(options->typed);
    arrfree(options->assignments);
    arrfree(options->pointer);
    arrfree(options->sweeps);
    arrfree(options->ignored);
}

bool options_have(const Options *options, const char *name) {
    for (ptrdiff_t i = 0; i < arrlen(options->typed); i++)
        if (strcmp(options->typed[i].name, name) == 0)
            return true;
    return false;
}

bool options_want_window(const Options *options) {
    return !options->screenshot && !options->export_path && !options->film && !options->report && !options->bench;
}

void options_print(void) {
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (table[i].help)
            printf("  %s %-*s %s\n", table[i].name, 28 - (int)strlen(table[i].name),
                   table[i].value ? table[i].value : "", table[i].help);
}
