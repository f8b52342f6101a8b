const int MOST_TOUCHES = 16;

uniform mat4 cameraToWorld;
uniform vec4 focalAndCenter;
uniform sampler2D depths;
uniform sampler2D colors;
uniform sampler2D coverage;
uniform bool colored;
uniform bool trimmed;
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
    float alpha = trimmed ? clamp((inside - 0.62) / max(fwidth(inside), 0.02) + 0.5, 0.0, 1.0) : 1.0;
    vec3 normal = surfaceNormal(at, ray.z);
    float light = lightAt(point + 0.05 * scale * toLight, 0.003);
    vec3 lit;
    if (colored) {
        // The camera's picture has its own light already.
        lit = toLinear(texture(colors, uv).rgb) * (0.8 + 0.45 * light * max(dot(normal, toLight), 0.0)) + 0.012;
    } else {
        float height = clamp((dot(point, up) + floorHeight) / (1.8 * scale), 0.0, 1.0);
        lit = shade(mix(vec3(0.22, 0.38, 0.85), vec3(0.95, 0.72, 0.62), height), point, normal, light, 0.6);
    }
    color = vec4(toScreen(lit + 0.8 * ripples()), alpha);
}
