#version 330 core
// Passes on positions that are already in clip space.

in vec4 a_position;

void main() {
    gl_Position = a_position;
}
