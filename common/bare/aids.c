/* Aids, facts, charts and measurements are the tools' work. Without the tools they do nothing. */
#include <lab/aids.h>
#include <lab/charts.h>
#include <lab/emitted.h>
#include <lab/step.h>

void lab_axes(float length) {
    (void)length;
}

void lab_line(const float from[3], const float to[3], const float colour[3]) {
    (void)from, (void)to, (void)colour;
}

void lab_arrow(const float from[3], const float to[3], const float colour[3]) {
    (void)from, (void)to, (void)colour;
}

void lab_dot(const float at[3], const float colour[3]) {
    (void)at, (void)colour;
}

void lab_winding_arrow(const float a[3], const float b[3], const float c[3], const float colour[3]) {
    (void)a, (void)b, (void)c, (void)colour;
}

void lab_aids_on_top(bool on_top) {
    (void)on_top;
}

void lab_label(const float at[3], const float colour[3], const char *format, ...) {
    (void)at, (void)colour, (void)format;
}

void lab_pane_title(const char *format, ...) {
    (void)format;
}

void lab_number_vertices(const float *positions, int components, int count) {
    (void)positions, (void)components, (void)count;
}

void lab_wireframe(bool on) {
    (void)on;
}

void lab_fact(const char *name, const char *format, ...) {
    (void)name, (void)format;
}

void lab_fact_number(const char *name, double value) {
    (void)name, (void)value;
}

void lab_index_list(void) {
}

void lab_comparison(const LabComparison *comparison) {
    (void)comparison;
}

LabMeasurement lab_measure(void (*draw)(int method), int method) {
    (void)draw, (void)method;
    return (LabMeasurement){-1, -1, -1, -1, -1, -1};
}

int lab_emitted_vertices(vec3 *places, int capacity) {
    (void)places, (void)capacity;
    return 0;
}
