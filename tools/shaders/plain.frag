#version 330 core
// For lines whose colour comes from blending alone.

out vec4 frag_colour;

void main() {
    frag_colour = vec4(0.0);
}
