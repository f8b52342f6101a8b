layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 coordinates;

uniform mat4 worldToCamera;
uniform float pointScale;

out vec3 point;
out vec3 facing;
out vec2 uv;

void main() {
    point = position;
    facing = normal;
    uv = coordinates;
    gl_Position = viewProjection * vec4(point, 1.0);
    // A point covers its pixels of the depth map, which grow with their depth.
    gl_PointSize = max(1.0, pointScale * -(worldToCamera * vec4(point, 1.0)).z / gl_Position.w);
}
