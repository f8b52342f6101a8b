package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.demo.physics.RigidBody;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.shape.Shape;

/** Two towers of boxes, one within reach of each arm. They are built again a while after they have fallen. */
final class Boxes implements Scene {
    private static final int LEVELS = 7;
    private static final float SIDE = 0.24f;
    private static final double REBUILD_SECONDS = 6;

    private final List<Prop> props = new ArrayList<>();
    private final List<RigidBody> boxes = new ArrayList<>();

    /** Where the person stood when the towers were built. */
    private final Vector3f site = new Vector3f();

    private double fallenSince = Double.NaN;
    private int down;

    @Override
    public void start(Game game) {
        float side = SIDE * game.placement().scale();
        for (int i = 0; i < 2 * LEVELS; i++) {
            Prop prop = game.add("box-" + i, Shape.box(side, side, side), Palette.nth(i), home(game, i));
            prop.body.rotateTo(turn(game, i));
            props.add(prop);
            boxes.add(game.simulate(prop, 0.4f, 0.1f));
        }
    }

    private Vector3f home(Game game, int index) {
        int level = index / 2;
        return game.placement()
                .point(site.x + (index % 2 == 0 ? -0.62f : 0.62f), (level + 0.5f) * SIDE, site.z + 0.33f);
    }

    private static Quaternionf turn(Game game, int index) {
        return new Quaternionf(game.placement().rotation()).rotateY(0.25f * (float) Math.sin(2.1 * index));
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        float moved = SIDE * game.placement().scale();
        down = (int) IntStream.range(0, props.size())
                .filter(i -> props.get(i).body.position().distance(home(game, i)) > moved)
                .count();
        if (down == 0) {
            fallenSince = Double.NaN;
        } else if (Double.isNaN(fallenSince)) {
            fallenSince = game.seconds();
        } else if (game.seconds() - fallenSince > REBUILD_SECONDS) {
            game.world().avatar().people().stream()
                    .findFirst()
                    .ifPresent(person -> site.set(game.placement().local(person.center())));
            IntStream.range(0, boxes.size()).forEach(i -> boxes.get(i).reset(home(game, i), turn(game, i)));
        }
    }

    @Override
    public String caption() {
        return down + " of " + props.size() + " down";
    }
}
