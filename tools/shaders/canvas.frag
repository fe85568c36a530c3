#version 330 core
// A glyph, or a box with round corners. Discs and lines are such boxes too.

uniform sampler2D u_glyphs;

in vec2 v_local;      // pixels from the box's centre, or a glyph's texel
flat in vec4 v_shape; // half width, half height, corner radius, outline width; negative for a glyph
flat in vec4 v_colour;

out vec4 frag_colour;

void main() {
    vec2 corner = abs(v_local) - v_shape.xy + v_shape.z;
    float inside = v_shape.z - length(max(corner, 0.0)) - min(max(corner.x, corner.y), 0.0);
    float box = clamp(min(inside, v_shape.w - inside) + 0.5, 0.0, 1.0);
    float coverage = v_shape.x < 0.0 ? texelFetch(u_glyphs, ivec2(v_local), 0).r : box;
    frag_colour = vec4(v_colour.rgb, v_colour.a * coverage);
}
