#version 410 core
// A seed becomes a square that faces the view plane. Where it flies is a function of time, so nothing is kept.
#include "scene.glsl"
#include "seeds.glsl"

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

const vec2 CORNERS[4] = vec2[](vec2(-1.0, -1.0), vec2(1.0, -1.0), vec2(-1.0, 1.0), vec2(1.0, 1.0));

uniform float u_size;

in Seed seed[];

out vec3 world_position;
out vec2 v_offset; // from -1 to 1 across the square
out float v_brightness;

void main() {
    vec4 random = seed[0].random;
    vec3 wander = sin(u_time * (0.25 + 0.4 * random.yzx) + 40.0 * random.xyz);
    vec3 centre = terrain_point(seed[0].place + 0.5 * wander.xy);
    centre.z = max(centre.z, u_water_level) + 0.3 + 0.9 * random.w * random.w + 0.12 * wander.z;

    float pulse = 0.6 + 0.4 * sin(u_time * (1.0 + random.x) + 50.0 * random.y);
    float brightness = pulse * seed[0].vigour * smoothstep(0.6, 1.6, distance(centre, u_eye)); // none in your face
    if (brightness <= 0.0)
        return;

    mat3 eye_axes = transpose(mat3(u_view)); // its columns are the view's right, up and back, in world space
    for (int i = 0; i < 4; i++) {
        v_offset = CORNERS[i];
        v_brightness = brightness;
        world_position = centre + eye_axes * vec3(0.5 * u_size * v_offset, 0.0);
        gl_Position = world_to_clip(world_position);
        EmitVertex();
    }
}
