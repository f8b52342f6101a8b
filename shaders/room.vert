// A surface of the real room, in the camera's space.

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 direction;
layout(location = 2) in float turns;

out vec3 point;
out vec3 normal;
out vec4 clip;
flat out float hue;

// A fit is a little off, so it is drawn this much further along the camera's ray: what lies on it must not sink in.
const float RECESS = 1.01;

void main() {
    point = position;
    normal = direction;
    hue = turns;
    clip = viewProjection * vec4(RECESS * position, 1.0);
    gl_Position = clip;
}
