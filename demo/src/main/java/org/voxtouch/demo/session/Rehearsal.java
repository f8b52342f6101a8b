package org.voxtouch.demo.session;

import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.voxtouch.engine.Contacts;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.pipeline.handoff.Background;

/**
 * Steps a small world of its own while nobody is in view. The JIT then has the contact code compiled by the time
 * that a person appears, which would otherwise make the first frames ten times slower than the rest.
 */
public final class Rehearsal {
    private static final Intrinsics CAMERA = new Intrinsics(160, 120, 300, 300, 80, 60);
    private static final int FRAMES = 60;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Rehearsal() {}

    public static void start() {
        if (!STARTED.getAndSet(true)) {
            Background.thread("voxtouch-rehearsal", Rehearsal::run).start();
        }
    }

    private static void run() {
        World world = World.create();
        Random random = new Random(0);
        for (int i = 0; i < 24; i++) {
            world.add(i % 4 == 0 ? Shape.box(0.1f, 0.1f, 0.1f) : Shape.sphere(0.05f))
                    .moveTo(random.nextFloat(-0.5f, 0.5f), random.nextFloat(3), -2)
                    .setVelocity(0, -1, 0);
        }
        DepthFrame frame = new DepthFrame(CAMERA);
        Contacts contacts = new Contacts();
        for (int i = 0; i < FRAMES; i++) {
            paint(frame.depth(), 1.5 * Math.sin(i * i / 140.0), random);
            world.step(frame.setTime(i / 30.0));
            world.contacts(contacts);
        }
    }

    /** A noisy trunk with an arm that swings ever faster. */
    private static void paint(float[] depth, double angle, Random random) {
        float alongX = (float) Math.cos(angle);
        float alongY = (float) Math.sin(angle);
        for (int i = 0; i < depth.length; i++) {
            int x = i % CAMERA.width() - 60;
            int y = i / CAMERA.width() - 60;
            boolean arm = x > 0 && Math.abs(x * alongY - y * alongX) < 6 && x * x + y * y < 55 * 55;
            depth[i] = arm || (x > -45 && x <= 0 && Math.abs(y) < 50) ? 2 + 0.02f * random.nextFloat() : 0;
        }
    }
}
