// A prop's own triangles, turned and moved with its body.

layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 cornerNormal;

uniform mat4 toWorld;

out vec3 point;
out vec3 normal;

void main() {
    point = (toWorld * vec4(corner, 1.0)).xyz;
    normal = mat3(toWorld) * cornerNormal;
    gl_Position = viewProjection * vec4(point, 1.0);
}
