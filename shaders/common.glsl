// Shared by every 3D shader. Lighting is in linear colour; toScreen encodes it for display.

uniform mat4 viewProjection;
uniform mat4 toShadowMap;
uniform vec3 eye;
uniform vec3 up;
uniform vec3 toLight;
uniform sampler2DShadow shadowMap;

const vec3 KEY_LIGHT = vec3(1.0, 0.95, 0.88);
const vec3 SKY_LIGHT = vec3(0.36, 0.42, 0.56);
const vec3 GROUND_LIGHT = vec3(0.12, 0.11, 0.15);
const vec3 HORIZON = vec3(0.022, 0.030, 0.058);

vec3 toLinear(vec3 color) {
    return pow(max(color, 0.0), vec3(2.2));
}

vec3 toScreen(vec3 color) {
    return pow(clamp(color, 0.0, 1.0), vec3(1.0 / 2.2));
}

// The share of the key light that reaches a point, over a spiral of taps that is `softness` wide in the shadow map.
float lightAt(vec3 point, float softness) {
    vec3 at = (toShadowMap * vec4(point, 1.0)).xyz * 0.5 + 0.5;
    if (any(lessThan(at.xy, vec2(0.0))) || any(greaterThan(at.xy, vec2(1.0)))) {
        return 1.0;
    }
    const int TAPS = 12;
    float sum = 0.0;
    for (int i = 0; i < TAPS; i++) {
        float angle = 2.39996 * float(i);
        vec2 offset = softness * sqrt((float(i) + 0.5) / float(TAPS)) * vec2(cos(angle), sin(angle));
        sum += texture(shadowMap, vec3(at.xy + offset, min(at.z - 0.003, 1.0)));
    }
    return sum / float(TAPS);
}

vec3 shade(vec3 albedo, vec3 point, vec3 normal, float light, float gloss) {
    vec3 toEye = normalize(eye - point);
    float direct = light * max(dot(normal, toLight), 0.0);
    float highlight = pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 60.0);
    float rim = pow(1.0 - clamp(dot(normal, toEye), 0.0, 1.0), 3.0);
    vec3 ambient = mix(GROUND_LIGHT, SKY_LIGHT, 0.5 + 0.5 * dot(normal, up));
    return albedo * (ambient + 0.8 * direct * KEY_LIGHT) + gloss * (0.5 * direct * highlight * KEY_LIGHT + 0.35 * rim * SKY_LIGHT);
}

// The paint is a colour and a glow.
vec4 shadeProp(vec4 paint, vec3 point, vec3 normal) {
    vec3 albedo = toLinear(paint.rgb);
    vec3 lit = shade(albedo, point, normal, lightAt(point, 0.002), 1.0);
    return vec4(toScreen(lit + paint.a * (0.2 + 0.75 * albedo)), 1.0);
}
