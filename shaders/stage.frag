// The floor and the sky behind everything, or the camera's own picture with the objects' shadows on its floor.

uniform mat4 screenToWorld;
uniform mat4 floorToWorld;
uniform mat4 worldToFloor;
uniform bool photographic;
uniform vec2 photoScale;
uniform sampler2D photo;

in vec2 screen;

out vec4 color;

float gridLines(vec2 at) {
    vec2 width = fwidth(at);
    vec2 line = 1.0 - min(abs(fract(at + 0.5) - 0.5) / max(width, 1e-5), 1.0);
    return max(line.x, line.y) * clamp(1.0 - 4.0 * max(width.x, width.y), 0.0, 1.0);
}

// A fixed pattern of less than one level, which keeps the dark gradients from banding on a projector.
float dither() {
    return (fract(52.98 * fract(dot(gl_FragCoord.xy, vec2(0.0671, 0.00584)))) - 0.5) / 255.0;
}

void main() {
    vec4 far = screenToWorld * vec4(screen, 0.9, 1.0);
    vec3 from = (worldToFloor * vec4(eye, 1.0)).xyz;
    vec3 ray = normalize(mat3(worldToFloor) * (far.xyz / far.w - eye));
    bool onFloor = ray.y < -0.001 && from.y > 0.0;
    vec3 spot = from - ray * from.y / min(ray.y, -0.001);
    float lines = gridLines(2.0 * spot.xz);
    float light = onFloor ? lightAt((floorToWorld * vec4(spot, 1.0)).xyz, 0.004) : 1.0;

    if (photographic) {
        vec2 uv = 0.5 + 0.5 * screen * photoScale;
        bool inPhoto = all(lessThanEqual(abs(uv - 0.5), vec2(0.5)));
        color = vec4(inPhoto ? texture(photo, uv).rgb * (0.7 + 0.3 * light) : toScreen(HORIZON), 1.0);
        return;
    }
    vec3 result = HORIZON * mix(1.0, 0.3, smoothstep(0.0, 0.55, ray.y));
    if (onFloor) {
        float away = dot(spot.xz, spot.xz);
        vec3 ground = vec3(0.105, 0.125, 0.19) * (0.38 + 0.62 * light) * (0.55 + 0.9 * exp(-away / 2.5) + 0.3 * lines);
        result = mix(HORIZON, ground, exp(-away / 11.0));
    }
    color = vec4(toScreen(result) + dither(), 1.0);
}
