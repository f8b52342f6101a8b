uniform bool tinted;
uniform bool photographic;
uniform vec2 photoScale;
uniform sampler2D photo;

in vec3 point;
in vec3 normal;
in vec4 clip;
flat in float hue;

out vec4 color;

void main() {
    vec3 facing = normalize(normal);
    // From outside, the near walls must not hide the play.
    if (!photographic && dot(facing, eye - point) < 0.0) {
        discard;
    }
    float light = lightAt(point, 0.004);
    vec3 albedo = tinted ? 0.3 + 0.2 * cos(6.2832 * (hue + vec3(0.0, 0.33, 0.67))) : vec3(0.1, 0.12, 0.18);
    vec3 result = toScreen(shade(albedo, point, facing, light, 0.0));
    if (photographic) {
        vec3 seen = texture(photo, 0.5 + 0.5 * clip.xy / clip.w * photoScale).rgb;
        float shadow = (1.0 - light) * smoothstep(0.0, 0.2, dot(facing, toLight));
        result = mix(seen * (1.0 - 0.3 * shadow), result, tinted ? 0.6 : 0.0);
    }
    color = vec4(result, 1.0);
}
