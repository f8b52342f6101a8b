const int MOST_TOUCHES = 16;

uniform sampler2D skin;
uniform bool colored;
uniform bool trimmed;
uniform bool photographic;
uniform float floorHeight;
uniform float scale;
uniform int touchCount;
uniform vec4 touches[MOST_TOUCHES]; // place, and age from 0 to 1
uniform vec3 touchColors[MOST_TOUCHES];

in vec3 point;
in vec3 facing;
in vec2 uv;

out vec4 color;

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
    vec4 texel = texture(skin, uv);
    float alpha = trimmed ? clamp((texel.a - 0.5) / max(fwidth(texel.a), 0.03) + 0.5, 0.0, 1.0) : 1.0;
    vec3 normal = normalize(facing);
    float light = lightAt(point + 0.05 * scale * toLight, 0.003);
    vec3 lit;
    if (colored) {
        // The camera's picture has its own light already. A cool rim lifts dark clothes off the dark stage.
        vec3 seen = toLinear(texel.rgb);
        float direct = light * max(dot(normal, toLight), 0.0);
        float rim = pow(1.0 - clamp(dot(normal, normalize(eye - point)), 0.0, 1.0), 2.0);
        lit = photographic ? seen : seen * (0.98 + 0.16 * direct) + 0.006 * direct + 0.04 * rim * SKY_LIGHT;
    } else {
        float height = clamp((dot(point, up) + floorHeight) / (1.8 * scale), 0.0, 1.0);
        lit = shade(mix(vec3(0.22, 0.38, 0.85), vec3(0.95, 0.72, 0.62), height), point, normal, light, 0.6);
    }
    color = vec4(toScreen(lit + 0.45 * ripples()), alpha);
}
