// One mesh for every solid: a sphere whose eight octants are pulled apart. So it is also a capsule or a rounded box.

layout(location = 0) in vec3 direction;
layout(location = 1) in vec3 octant;
layout(location = 2) in vec4 centerAndRadius;
layout(location = 3) in vec4 rotation;
layout(location = 4) in vec3 halfCore;
layout(location = 5) in vec4 colorAndGlow;

out vec3 point;
out vec3 normal;
flat out vec4 paint;

vec3 turn(vec3 v) {
    return v + 2.0 * cross(rotation.xyz, cross(rotation.xyz, v) + rotation.w * v);
}

void main() {
    point = centerAndRadius.xyz + turn(direction * centerAndRadius.w + octant * halfCore);
    normal = turn(direction);
    paint = colorAndGlow;
    gl_Position = viewProjection * vec4(point, 1.0);
}
