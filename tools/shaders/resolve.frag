#version 330 core
// The mean of a pixel's four samples.

uniform sampler2DMS u_picture;
uniform ivec2 u_origin; // where the picture's lower left corner falls

out vec4 frag_colour;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy) - u_origin;
    frag_colour = 0.25 * (texelFetch(u_picture, pixel, 0) + texelFetch(u_picture, pixel, 1) +
                          texelFetch(u_picture, pixel, 2) + texelFetch(u_picture, pixel, 3));
}
