/* The one function of <lab/aids.h> that changes what the step itself draws. */
#include <lab/aids.h>

void lab_line_width(float pixels) {
    GLfloat range[2] = {1, 1};
    glGetFloatv(GL_ALIASED_LINE_WIDTH_RANGE, range);
    glLineWidth(pixels < range[1] ? pixels : range[1]);
}
