package org.voxtouch.demo.picture;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.voxtouch.demo.mesh.SmoothMesh;
import org.voxtouch.engine.Body;

/** A prop that is drawn as its own triangles, as it lies in one frame. */
public record PlacedMesh(SmoothMesh mesh, Matrix4fc toWorld, int color, float glow) {
    public PlacedMesh(SmoothMesh mesh, Body body, int color, float glow) {
        this(mesh, new Matrix4f().translation(body.position()).rotate(body.rotation()), color, glow);
    }
}
