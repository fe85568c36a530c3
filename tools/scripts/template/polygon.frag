#version 330 core

in vec2 place;
out vec4 colour;

void main() {
    colour = vec4(0.55 + 0.45 * place, 0.8, 1.0);
}
