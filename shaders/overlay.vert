// Flat quads in pixels from the top left.

layout(location = 0) in vec4 placeAndTexel;
layout(location = 1) in vec4 tint;

uniform vec2 size;

out vec2 uv;
out vec4 paint;

void main() {
    uv = placeAndTexel.zw;
    paint = tint;
    gl_Position = vec4((2.0 * placeAndTexel.xy / size - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
