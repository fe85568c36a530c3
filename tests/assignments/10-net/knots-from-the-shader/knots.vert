#version 330 core
// A wrong answer: it computes each knot again, so the buffer is bound but not used.

uniform int u_columns, u_rows;

void main() {
    vec2 cell = vec2(gl_VertexID % (u_columns + 1), gl_VertexID / (u_columns + 1));
    vec2 p = 2.0 * cell / vec2(u_columns, u_rows) - 1.0;
    gl_Position = vec4(p.x * (0.7 + 0.2 * p.y * p.y), 0.65 * p.y + 0.3 * p.x * p.x - 0.15, 0.0, 1.0);
}
