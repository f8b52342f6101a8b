package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.shape.Shape;

/**
 * A timed game for one or two: hit as many targets as you can in half a minute. They lie within each player's own reach, and move
 * on when they are hit, or left too long.
 */
final class Targets implements Scene {
    private static final int COUNT = 4;
    private static final double PATIENCE_SECONDS = 3;

    /** A target that was hit stays this long, lit, before it moves. */
    private static final double HIT_SECONDS = 0.3;

    /** In arms. */
    private static final float RADIUS = 0.14f;

    /** In the order of {@link Round#PLAYERS}. */
    private static final int[] COLORS = {Palette.SKY, Palette.CORAL};

    private final Random random = new Random(2);
    private final Round round = new Round();

    /** Each player's, one after the other's. */
    private final List<Prop> targets = new ArrayList<>();

    private final double[] movesAt = new double[COUNT * COLORS.length];
    private final boolean[] hit = new boolean[movesAt.length];

    @Override
    public void start(Game game) {
        for (int i = 0; i < movesAt.length; i++) {
            targets.add(game.add(
                    "target-" + i,
                    Shape.sphere(RADIUS),
                    COLORS[i / COUNT],
                    game.placement().focus()));
            targets.get(i).body.setEnabled(false);
        }
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        double now = game.seconds();
        for (ContactEvent event : events) {
            int index = targets.indexOf(Prop.of(event.body()));
            if (event.type() == ContactEvent.Type.BEGIN && index >= 0 && !hit[index] && round.score(event.person())) {
                hit[index] = true;
                movesAt[index] = now + HIT_SECONDS;
            }
        }
        List<Person> ready = game.usher().ready();
        round.update(now, ready.stream().map(Person::id).toList());
        for (int i = 0; i < targets.size(); i++) {
            Person player = round.phase() == Round.Phase.PLAYING ? playerOf(i, ready) : null;
            Body body = targets.get(i).body;
            if (player != null && (!body.isEnabled() || now >= movesAt[i])) {
                movesAt[i] =
                        now + PATIENCE_SECONDS - (body.isEnabled() ? 0 : i % COUNT * PATIENCE_SECONDS / (2 * COUNT));
                hit[i] = false;
                move(game, body, player, i % 2 == 0 ? -1 : 1);
            }
            body.setEnabled(player != null);
        }
    }

    private @Nullable Person playerOf(int target, List<Person> ready) {
        return ready.stream()
                .filter(person -> round.players().indexOf(person.id()) == target / COUNT)
                .findFirst()
                .orElse(null);
    }

    /** To an arc at arm's length around the shoulders, where nobody is already. Only its own player can hit it. */
    private void move(Game game, Body body, Person player, float side) {
        Reach reach = Reach.of(game, player);
        Vector3f position = new Vector3f();
        Hit nearest = new Hit();
        for (int attempt = 0; attempt < 8; attempt++) {
            double angle = random.nextDouble(-0.7, 1.1);
            float distance = random.nextFloat(0.62f, 1);
            position = reach.point(
                    game.placement(),
                    side * distance * (float) Math.cos(angle),
                    0.8f * distance * (float) Math.sin(angle),
                    random.nextFloat(0, 0.28f));
            if (!game.world().avatar().nearest(position, nearest) || nearest.distance() > 1.3f * RADIUS * reach.arm()) {
                break;
            }
        }
        body.setShape(Shape.sphere(RADIUS * reach.arm()));
        body.setFeltPeople(Set.of(player.id()));
        body.teleportTo(position.x, position.y, position.z);
    }

    @Override
    public boolean awaitsPlayer() {
        return round.phase() != Round.Phase.RESULT;
    }

    @Override
    public String caption() {
        return round.caption();
    }
}
