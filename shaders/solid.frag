in vec3 point;
in vec3 normal;
flat in vec4 paint;

out vec4 color;

void main() {
    color = shadeProp(paint, point, normalize(normal));
}
