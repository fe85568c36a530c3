#version 330 core
// The overlay's quads, placed in pixels from the top left.

uniform vec2 u_size;

layout(location = 0) in vec3 a_position; // z is depth, -1 to 1
layout(location = 1) in vec2 a_local;
layout(location = 2) in vec4 a_shape;
layout(location = 3) in vec4 a_colour;

out vec2 v_local;
flat out vec4 v_shape;
flat out vec4 v_colour;

void main() {
    v_local = a_local;
    v_shape = a_shape;
    v_colour = a_colour;
    gl_Position = vec4((a_position.xy / u_size * 2.0 - 1.0) * vec2(1.0, -1.0), a_position.z, 1.0);
}
