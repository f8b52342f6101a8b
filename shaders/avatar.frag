const int MOST_TOUCHES = 16;

uniform mat4 cameraToWorld;
uniform vec4 focalAndCenter;
uniform sampler2D depths;
uniform sampler2D colors;
uniform sampler2D coverage;
uniform bool colored;
uniform bool trimmed;
uniform bool photographic;
uniform float floorHeight;
uniform float scale;
uniform int touchCount;
uniform vec4 touches[MOST_TOUCHES]; // place, and age from 0 to 1
uniform vec3 touchColors[MOST_TOUCHES];

in vec3 point;
in vec3 ray;

out vec4 color;

// The change of depth over one pixel, from whichever sides are on the same surface.
float slope(vec2 at, vec2 step, float depth) {
    vec2 size = vec2(textureSize(depths, 0));
    float before = depth - texture(depths, (at - 3.0 * step) / size).r;
    float after = texture(depths, (at + 3.0 * step) / size).r - depth;
    float limit = 0.03 * depth;
    vec2 usable = vec2(lessThan(abs(vec2(before, after)), vec2(limit)));
    return dot(vec2(before, after), usable) / (3.0 * max(1.0, usable.x + usable.y));
}

// From the depth map and not from the mesh, so that large triangles do not show.
vec3 surfaceNormal(vec2 at, float depth) {
    vec2 gradient = vec2(slope(at, vec2(1.0, 0.0), depth), -slope(at, vec2(0.0, 1.0), depth)) * focalAndCenter.xy / depth;
    vec2 aside = (at - focalAndCenter.zw) / focalAndCenter.xy * vec2(1.0, -1.0);
    return normalize(mat3(cameraToWorld) * vec3(gradient, 1.0 + dot(gradient, aside)));
}

// The outermost pixels hold some of the room's colour, so near the outline the colour is taken from further in.
vec2 inwards(vec2 uv) {
    vec2 step = 2.0 / vec2(textureSize(coverage, 0));
    return 2.5 * vec2(
        texture(coverage, uv + vec2(step.x, 0.0)).r - texture(coverage, uv - vec2(step.x, 0.0)).r,
        texture(coverage, uv + vec2(0.0, step.y)).r - texture(coverage, uv - vec2(0.0, step.y)).r);
}

vec3 ripples() {
    vec3 sum = vec3(0.0);
    for (int i = 0; i < touchCount; i++) {
        float age = touches[i].w;
        float ring = (distance(point, touches[i].xyz) / scale - 0.17 * age) / 0.03;
        sum += toLinear(touchColors[i]) * (1.0 - age) * exp(-ring * ring);
    }
    return sum;
}

void main() {
    vec2 at = ray.xy / ray.z;
    vec2 uv = at / vec2(textureSize(depths, 0));
    float inside = texture(coverage, uv).r;
    float alpha = trimmed ? clamp((inside - 0.66) / max(fwidth(inside), 0.02) + 0.5, 0.0, 1.0) : 1.0;
    vec3 normal = surfaceNormal(at, ray.z);
    float light = lightAt(point + 0.05 * scale * toLight, 0.003);
    vec3 lit;
    if (colored) {
        // The camera's picture has its own light already. A cool rim lifts dark clothes off the dark stage.
        vec3 seen = toLinear(texture(colors, (at + inwards(uv)) / vec2(textureSize(depths, 0))).rgb);
        float direct = light * max(dot(normal, toLight), 0.0);
        float rim = pow(1.0 - clamp(dot(normal, normalize(eye - point)), 0.0, 1.0), 2.0);
        lit = photographic ? seen : seen * (0.85 + 0.4 * direct) + 0.035 * direct + 0.1 * rim * SKY_LIGHT;
    } else {
        float height = clamp((dot(point, up) + floorHeight) / (1.8 * scale), 0.0, 1.0);
        lit = shade(mix(vec3(0.22, 0.38, 0.85), vec3(0.95, 0.72, 0.62), height), point, normal, light, 0.6);
    }
    color = vec4(toScreen(lit + 0.45 * ripples()), alpha);
}
