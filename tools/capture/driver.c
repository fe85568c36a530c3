#include "capture/driver.h"

#include <string.h>

DriverFeatures driver_has;
GLuint driver_stand_in;

enum { RETIRED_QUERIES = 64 };
static GLuint retired_queries[RETIRED_QUERIES];
static int oldest_retired;

/* GLEW_ARB_... would not do: with glewExperimental those are true for any function that has an address. */
static bool has(int version, const char *extension) {
    return record.gl_version >= version || glewGetExtension(extension);
}

void driver_open(int gl_version) {
    record.gl_version = gl_version;
    record.renderer = (const char *)glGetString(GL_RENDERER);
    record.driver = (const char *)glGetString(GL_VERSION);
    driver_has = (DriverFeatures){
        .feedback_objects = has(40, "GL_ARB_transform_feedback2"),
        .indexed_blending = gl_version >= 40,
        .viewport_arrays = has(41, "GL_ARB_viewport_array"),
        .pipelines = has(41, "GL_ARB_separate_shader_objects"),
        .atomic_counters = has(42, "GL_ARB_shader_atomic_counters"),
        .images = has(42, "GL_ARB_shader_image_load_store"),
        .storage_buffers = has(43, "GL_ARB_shader_storage_buffer_object"),
        .attribute_bindings = has(43, "GL_ARB_vertex_attrib_binding"),
        .fixed_restart = has(43, "GL_ARB_ES3_compatibility"),
        .debug_output = has(43, "GL_KHR_debug"),
        .query_buffers = has(44, "GL_ARB_query_buffer_object"),
        .clip_control = has(45, "GL_ARB_clip_control"),
        .offset_clamp = has(46, "GL_ARB_polygon_offset_clamp"),
        .pipeline_statistics = has(46, "GL_ARB_pipeline_statistics_query"),
    };
}

void driver_close(void) {
    glDeleteQueries(RETIRED_QUERIES, retired_queries);
    memset(retired_queries, 0, sizeof retired_queries);
}

bool driver_is_zink(void) {
    return strstr(record.renderer, "zink") != NULL;
}

void driver_flush_on_zink(void) {
    if (driver_is_zink())
        glFlush();
}

GLint driver_integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

GLuint driver_name(GLenum binding) {
    return (GLuint)driver_integer(binding);
}

GLuint driver_name_at(GLenum binding, GLuint index) {
    GLint value = 0;
    glGetIntegeri_v(binding, index, &value);
    return (GLuint)value;
}

bool driver_uses_stand_in(GLenum binding) {
    return driver_name(binding) == driver_stand_in;
}

int64_t driver_query_result(GLuint query) {
    const GLuint buffer = driver_has.query_buffers ? driver_name(GL_QUERY_BUFFER_BINDING) : 0;
    if (buffer)
        glBindBuffer(GL_QUERY_BUFFER, 0);
    GLint64 result = 0;
    glGetQueryObjecti64v(query, GL_QUERY_RESULT, &result);
    if (buffer)
        glBindBuffer(GL_QUERY_BUFFER, buffer);
    return result;
}

GLuint driver_begin_query(GLenum target) {
    GLuint query = 0;
    glGenQueries(1, &query);
    glBeginQuery(target, query);
    return query;
}

int64_t driver_take_query(GLuint query) {
    const int64_t result = driver_query_result(query);
    glDeleteQueries(1, &retired_queries[oldest_retired]);
    retired_queries[oldest_retired] = query;
    oldest_retired = (oldest_retired + 1) % RETIRED_QUERIES;
    return result;
}
