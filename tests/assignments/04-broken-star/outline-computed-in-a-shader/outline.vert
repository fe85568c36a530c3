#version 330 core
// Computes the corners again. The buffer stays bound, but nothing reads it.

uniform int u_tips;

void main() {
    float angle = radians(90.0 + 180.0 * float(gl_VertexID - 1) / float(u_tips));
    float radius = gl_VertexID % 2 == 1 ? 0.85 : 0.35;
    gl_Position = vec4(radius * cos(angle), radius * sin(angle), 0.0, 1.0);
}
