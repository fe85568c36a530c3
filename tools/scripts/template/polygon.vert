#version 330 core

layout(location = 0) in vec2 a_position;
uniform float u_angle;
out vec2 place;

void main() {
    float c = cos(u_angle), s = sin(u_angle);
    place = a_position;
    gl_Position = vec4(mat2(c, s, -s, c) * a_position, 0.0, 1.0);
}
