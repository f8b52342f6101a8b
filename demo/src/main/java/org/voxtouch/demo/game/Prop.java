package org.voxtouch.demo.game;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.mesh.SmoothMesh;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.World;
import org.voxtouch.solids.Solid;

/** An object of a scene. It is its body's user data. */
public final class Prop {
    private static final double GLOW_SECONDS = 0.45;

    public final String name;
    public final Body body;
    public final int color;

    /** For a solid: which of its boxes have been touched. */
    public final BitSet litBoxes = new BitSet();

    /** What is drawn in place of its shape, if anything. */
    public @Nullable SmoothMesh triangles;

    private double litAt = Double.NEGATIVE_INFINITY;
    private float brightness = 1;
    private boolean litByScene;

    Prop(String name, Body body, int color) {
        this.name = name;
        this.body = body.setUserData(this);
        this.color = color;
    }

    public static Prop of(Body body) {
        return (Prop) requireNonNull(body.userData());
    }

    /** Leaves its light to {@link #flash}: being touched no longer lights it. */
    public void lightByScene() {
        litByScene = true;
    }

    /** Lights it up to a brightness of at most 1, which fades. */
    public void flash(double now, float peak) {
        brightness = Math.max(peak, glow(now));
        litAt = now;
    }

    void touch(double now) {
        litAt = litByScene ? litAt : now;
    }

    /** 1 while it is touched, fading to 0 afterwards; or what is left of its last flash. */
    public float glow(double now) {
        return now < litAt ? 0 : brightness * (float) Math.max(0, 1 - (now - litAt) / GLOW_SECONDS);
    }

    /** Lights the boxes of a solid that the avatar's surface is in. */
    void lightTouchedBoxes(Solid solid, World world) {
        Vector3f point = new Vector3f();
        world.avatar().forEachCell(world.avatar().octreeDepth(), (x, y, z, size) -> {
            int box = solid.boxAt(
                    body.rotation().transformInverse(point.set(x, y, z).sub(body.position())));
            if (box >= 0) {
                litBoxes.set(box);
            }
        });
    }

    @Override
    public String toString() {
        return name;
    }
}
