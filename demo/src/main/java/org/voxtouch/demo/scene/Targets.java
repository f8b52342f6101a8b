package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.shape.Shape;

/** A timed game: hit as many targets as you can in half a minute. Each moves on when it is hit, or left too long. */
final class Targets implements Scene {
    private static final int COUNT = 4;
    private static final double ROUND_SECONDS = 30;
    private static final double PAUSE_SECONDS = 4;
    private static final double PATIENCE_SECONDS = 3;

    /** A target that was hit stays this long, lit, before it moves. */
    private static final double HIT_SECONDS = 0.3;

    private final Random random = new Random(2);
    private final List<Prop> targets = new ArrayList<>();
    private final double[] movesAt = new double[COUNT];
    private final boolean[] hit = new boolean[COUNT];
    private double intoRound;
    private int score;
    private int best;

    @Override
    public void start(Game game) {
        for (int i = 0; i < COUNT; i++) {
            targets.add(game.add(
                    "target-" + i, Shape.sphere(0.1f * game.placement().scale()), Palette.nth(i), place(game, i)));
            movesAt[i] = 1 + 0.25 * i;
        }
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        double now = game.seconds();
        double before = intoRound;
        intoRound = now % (ROUND_SECONDS + PAUSE_SECONDS);
        score = intoRound < before ? 0 : score;
        for (ContactEvent event : events) {
            int index = targets.indexOf(Prop.of(event.body()));
            if (event.type() == ContactEvent.Type.BEGIN && index >= 0 && !hit[index]) {
                hit[index] = true;
                movesAt[index] = now + HIT_SECONDS;
                best = Math.max(best, ++score);
            }
        }
        for (int i = 0; i < COUNT; i++) {
            Body body = targets.get(i).body.setEnabled(intoRound < ROUND_SECONDS);
            if (now >= movesAt[i]) {
                Vector3f next = place(game, i);
                body.teleportTo(next.x, next.y, next.z);
                hit[i] = false;
                movesAt[i] = now + PATIENCE_SECONDS;
            }
        }
    }

    /** On an arc at arm's length around the person's shoulders, where the person is not already. */
    private Vector3f place(Game game, int index) {
        Placement place = game.placement();
        List<Person> people = game.world().avatar().people();
        Vector3f center = place.local(
                people.isEmpty() || place.scale() < 0.5f
                        ? place.focus()
                        : people.get(0).center());
        float shoulders = place.local(place.focus()).y + 0.25f;
        Vector3f position = new Vector3f();
        Hit nearest = new Hit();
        for (int attempt = 0; attempt < 8; attempt++) {
            float side = index % 2 == 0 ? -1 : 1;
            double angle = random.nextDouble(-0.7, 1.1);
            float distance = random.nextFloat(0.45f, 0.72f);
            position = place.point(
                    center.x + side * distance * (float) Math.cos(angle),
                    shoulders + 0.8f * distance * (float) Math.sin(angle),
                    center.z + random.nextFloat(0, 0.2f));
            if (!game.world().avatar().nearest(position, nearest) || nearest.distance() > 0.13f * place.scale()) {
                break;
            }
        }
        return position;
    }

    @Override
    public String caption() {
        return intoRound < ROUND_SECONDS
                ? "Score " + score + "      " + (int) Math.ceil(ROUND_SECONDS - intoRound) + " s"
                : "Time!  Score " + score + "      Best " + best;
    }
}
