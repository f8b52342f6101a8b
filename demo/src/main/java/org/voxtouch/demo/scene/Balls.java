package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.demo.physics.RigidBody;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.shape.Shape;

/** A few hundred balls rain on the person, roll off the shoulders and can be swatted. Those that have landed start again. */
final class Balls implements Scene {
    private static final int COUNT = 240;
    private static final double ROUND_SECONDS = 6;
    private static final float DROP_HEIGHT = 2.7f;
    private static final float TALLEST = 2.2f;

    private final Random random = new Random(1);
    private final List<Prop> props = new ArrayList<>();
    private final List<RigidBody> balls = new ArrayList<>();
    private int dropped;

    @Override
    public void start(Game game) {
        Placement place = game.placement();
        for (int i = 0; i < COUNT; i++) {
            float radius = random.nextFloat(0.04f, 0.065f);
            // They start in a ring on the floor, and the first few in the air.
            double angle = 2.4 * i;
            float distance = 1.1f + 0.075f * (float) Math.sqrt(i);
            Vector3f position = i >= COUNT - 40
                    ? above(game, random.nextFloat(1.2f, DROP_HEIGHT))
                    : place.point(
                            distance * (float) Math.cos(angle),
                            radius,
                            0.6f * distance * (float) Math.sin(angle) - 0.5f);
            Prop prop = game.add("ball-" + i, Shape.sphere(radius * place.scale()), Palette.nth(i), position);
            props.add(prop);
            balls.add(game.simulate(prop, 0.1f, 0.55f));
        }
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        for (; dropped < game.seconds() / ROUND_SECONDS * COUNT; dropped++) {
            int next = dropped % COUNT;
            if (!props.get(next).body.isTouching()) {
                balls.get(next).reset(above(game, DROP_HEIGHT + random.nextFloat(0.2f)), new Quaternionf());
            }
        }
    }

    /** Somewhere over the person, or over the spot where one is expected. */
    private Vector3f above(Game game, float height) {
        Placement place = game.placement();
        List<Person> people = game.world().avatar().people();
        Person person = people.isEmpty() ? null : people.get(random.nextInt(Math.min(3, people.size())));
        Vector3f center = person == null ? new Vector3f() : place.local(person.center());
        // Someone who stands up close to the cameras outgrows the scale that the scene was placed at.
        float lift = person == null ? 0 : Math.max(0, place.local(person.max()).y - TALLEST);
        return place.point(
                center.x + random.nextFloat() - random.nextFloat(),
                height + lift,
                center.z + random.nextFloat(-0.15f, 0.3f));
    }

    /** A third of the Earth's, so that a ball can be seen coming. */
    @Override
    public float gravity(Placement placement) {
        return 3.3f * placement.scale();
    }
}
