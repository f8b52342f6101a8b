uniform vec4 paint; // colour and glow

in vec3 point;
in vec3 normal;

out vec4 color;

void main() {
    // A file's triangles may face either way, and an open mesh shows both sides, so the side that is seen is the outside.
    vec3 face = cross(dFdx(point), dFdy(point));
    vec3 n = normalize(normal) * (dot(face, normal) * dot(face, eye - point) < 0.0 ? -1.0 : 1.0);
    color = shadeProp(paint, point, n);
}
