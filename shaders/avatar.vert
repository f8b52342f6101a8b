// A vertex is a pixel of the depth map: column, row and depth.

layout(location = 0) in vec3 pixel;

uniform mat4 cameraToWorld;
uniform vec4 focalAndCenter;
uniform float pointScale;

out vec3 point;
out vec3 ray;

void main() {
    vec3 local = vec3((pixel.xy - focalAndCenter.zw) / focalAndCenter.xy * vec2(1.0, -1.0), -1.0) * pixel.z;
    point = (cameraToWorld * vec4(local, 1.0)).xyz;
    // Times depth, so that the image position is right across a large triangle.
    ray = vec3((pixel.xy + 0.5) * pixel.z, pixel.z);
    gl_Position = viewProjection * vec4(point, 1.0);
    gl_PointSize = max(1.0, pointScale * pixel.z / gl_Position.w);
}
