uniform sampler2D image;
uniform bool glyphs;

in vec2 uv;
in vec4 paint;

out vec4 color;

void main() {
    vec4 texel = texture(image, uv, -0.6);
    color = glyphs ? vec4(paint.rgb, paint.a * (uv.x < 0.0 ? 1.0 : texel.r)) : vec4(texel.rgb, paint.a);
}
