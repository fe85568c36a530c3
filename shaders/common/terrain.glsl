// The ground of <lab/terrain.h>. A `place` is an x and y in world space.
// Results are `precise` because the level of an edge may depend on them, and two patches must agree about that.
#include "precise.glsl"

uniform sampler2D u_heights;
uniform vec3 u_terrain_size;

vec2 terrain_uv(vec2 place) {
    precise vec2 uv = place / u_terrain_size.xy + 0.5;
    return uv;
}

// Only a fragment shader has neighbours from which to choose a mipmap level, so the level is named.
float terrain_height(vec2 place) {
    precise float height = u_terrain_size.z * textureLod(u_heights, terrain_uv(place), 0.0).r;
    return height;
}

vec3 terrain_point(vec2 place) {
    return vec3(place, terrain_height(place));
}

// The normal of z = h(x, y) is (-dh/dx, -dh/dy, 1). The slopes are measured over `reach` to either side.
vec3 terrain_normal(vec2 place, float reach) {
    float rise_x = terrain_height(place + vec2(reach, 0.0)) - terrain_height(place - vec2(reach, 0.0));
    float rise_y = terrain_height(place + vec2(0.0, reach)) - terrain_height(place - vec2(0.0, reach));
    precise vec3 normal = normalize(vec3(-rise_x, -rise_y, 2.0 * reach));
    return normal;
}

vec3 terrain_normal(vec2 place) {
    return terrain_normal(place, 0.25); // one texel of the generated map
}

// The place at (u, v) in the patch between two opposite corners. Two patches must get the same bits on the edge that
// they share. This form is exact at 0 and 1; mix() may be worked as low + t * (high - low), which is not.
vec2 patch_place(vec2 low, vec2 high, vec2 uv) {
    precise vec2 place = (1.0 - uv) * low + uv * high;
    return place;
}
