package org.voxtouch.demo.scene;

import java.util.Set;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.mesh.SmoothMesh;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.shape.Shape;

/**
 * One entry of a scene file.
 *
 * @param triangles what is drawn in place of the shape, if anything
 * @param position null for the middle of the volume
 * @param mass in kilograms; 0 for an object that follows its velocity whatever it touches
 */
record SceneObject(
        String name,
        Shape shape,
        @Nullable SmoothMesh triangles,
        @Nullable Vector3fc position,
        Vector3fc velocity,
        Quaternionfc rotation,
        float mass,
        int color,
        Set<BodyPart> feltParts) {}
