#include <lab/mesh.h>

#include "gfx/step.h"

#include <lab/buffer.h>

static bool is_live(const LabMesh *mesh) {
    return mesh->vertex_array && mesh->step_run == running_step.run;
}

static void fill(GLenum target, GLuint *buffer, const void *data, size_t size) {
    if (!*buffer)
        glGenBuffers(1, buffer);
    glBindBuffer(target, *buffer);
    glBufferData(target, (GLsizeiptr)size, data, GL_STATIC_DRAW);
}

bool lab_mesh_upload(LabMesh *mesh, const LabGeometry *geometry) {
    if (geometry->error) {
        lab_refuse("%s.", geometry->error);
        return false;
    }
    if (is_live(mesh))
        glBindVertexArray(mesh->vertex_array);
    else
        *mesh = (LabMesh){.vertex_array = lab_vertex_array(), .step_run = running_step.run};

    const size_t vectors = geometry->vertex_count * sizeof(vec3);
    fill(GL_ARRAY_BUFFER, &mesh->position_buffer, geometry->positions, vectors);
    lab_attribute(LAB_POSITION_LOCATION, 3, 0, 0);
    if (geometry->normals) {
        fill(GL_ARRAY_BUFFER, &mesh->normal_buffer, geometry->normals, vectors);
        lab_attribute(LAB_NORMAL_LOCATION, 3, 0, 0);
    } else {
        glDisableVertexAttribArray(LAB_NORMAL_LOCATION);
    }
    fill(GL_ELEMENT_ARRAY_BUFFER, &mesh->index_buffer, geometry->indices, geometry->index_count * sizeof(uint32_t));
    mesh->vertex_count = (GLsizei)geometry->vertex_count;
    mesh->index_count = (GLsizei)geometry->index_count;
    return true;
}

void lab_mesh_draw(const LabMesh *mesh) {
    if (!is_live(mesh))
        return;
    glBindVertexArray(mesh->vertex_array);
    glDrawElements(GL_TRIANGLES, mesh->index_count, GL_UNSIGNED_INT, NULL);
}

void lab_mesh_delete(LabMesh *mesh) {
    if (is_live(mesh)) {
        const GLuint buffers[] = {mesh->position_buffer, mesh->normal_buffer, mesh->index_buffer};
        glDeleteVertexArrays(1, &mesh->vertex_array);
        glDeleteBuffers(3, buffers);
    }
    *mesh = (LabMesh){0};
}
