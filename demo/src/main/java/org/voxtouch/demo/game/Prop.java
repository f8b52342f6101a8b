package org.voxtouch.demo.game;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.joml.Vector3f;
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

    double lastTouched = Double.NEGATIVE_INFINITY;

    Prop(String name, Body body, int color) {
        this.name = name;
        this.body = body.setUserData(this);
        this.color = color;
    }

    public static Prop of(Body body) {
        return (Prop) requireNonNull(body.userData());
    }

    /** 1 while it is touched, fading to 0 afterwards. */
    public float glow(double now) {
        return now < lastTouched ? 0 : (float) Math.max(0, 1 - (now - lastTouched) / GLOW_SECONDS);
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
