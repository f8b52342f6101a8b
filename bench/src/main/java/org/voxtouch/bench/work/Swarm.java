package org.voxtouch.bench.work;

import java.util.List;
import java.util.Random;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;

/** A world whose spheres, boxes and capsules, 10 cm across, swing through the volume at about a metre a second. */
final class Swarm {
    private static final Shape[] SHAPES = {Shape.sphere(0.05f), Shape.box(0.1f, 0.1f, 0.1f), Shape.capsule(0.03f, 0.1f)
    };
    private static final float SWING = 0.3f;

    private final World world = World.create();
    private final Contacts contacts = new Contacts();
    private final Body[] bodies;
    private final Vector3f[] homes;
    private final Vector3f[] swings;
    private final Vector3f place = new Vector3f();

    Swarm(int size) {
        Random random = new Random(3);
        bodies = new Body[size];
        homes = new Vector3f[size];
        swings = new Vector3f[size];
        for (int i = 0; i < size; i++) {
            homes[i] = spread(random).mul(Volume.DEFAULT.size()).add(Volume.DEFAULT.center());
            swings[i] = spread(random).normalize(SWING);
            bodies[i] = world.add(SHAPES[i % SHAPES.length])
                    .moveTo(homes[i])
                    .rotateTo(new Quaternionf().rotateXYZ(i, i, i));
        }
    }

    private static Vector3f spread(Random random) {
        return new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat()).sub(0.5f, 0.5f, 0.5f);
    }

    List<ContactEvent> step(DepthFrame frame) {
        float phase = (float) Math.sin(4 * frame.time());
        for (int i = 0; i < bodies.length; i++) {
            bodies[i].moveTo(homes[i].fma(phase, swings[i], place));
        }
        return world.step(frame);
    }

    Contacts contacts() {
        return world.contacts(contacts);
    }
}
