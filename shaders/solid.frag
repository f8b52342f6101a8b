in vec3 point;
in vec3 normal;
flat in vec4 paint;

out vec4 color;

void main() {
    vec3 albedo = toLinear(paint.rgb);
    vec3 n = normalize(normal);
    vec3 lit = shade(albedo, point, n, lightAt(point, 0.002), 1.0);
    color = vec4(toScreen(lit + paint.a * (0.2 + 0.75 * albedo)), 1.0);
}
