package org.voxtouch.demo.scene;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.StrikeEvent;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;

/** Everyone who has a skeleton holds a sword, and scores by striking the balls that hang around them. */
final class Swordplay implements Scene {
    private static final int COUNT = 6;

    /** In metres: a melon. */
    private static final float TARGET_RADIUS = 0.08f;

    /** In metres from the neck: beyond the head, and within the reach of a bent arm with a sword. */
    private static final float NEAREST = 0.65f;

    private static final float FARTHEST = 0.95f;

    /** Nor farther than this share of the player's distance from the cameras, where it would be out of their view. */
    private static final float WIDEST_SHARE = 0.45f;

    /** In metres a second: a blade that only rests on a ball, or trembles there, does not strike it. */
    private static final float SLOWEST_STRIKE = 0.8f;

    /** A ball that is struck flies off for this long, and one that is not moves on after the other time. */
    private static final double FLIGHT_SECONDS = 0.4;

    private static final double PATIENCE_SECONDS = 4;

    private final Random random = new Random(3);
    private final Map<Integer, Sword> swords = new TreeMap<>();
    private final Map<Integer, Integer> scores = new TreeMap<>();
    private final List<Prop> targets = new ArrayList<>();
    private final double[] movesAt = new double[COUNT];
    private final boolean[] struck = new boolean[COUNT];

    @Override
    public void start(Game game) {
        for (int i = 0; i < COUNT; i++) {
            Prop target = game.add(
                    "target-" + i,
                    Shape.sphere(TARGET_RADIUS),
                    Palette.nth(i),
                    game.placement().focus());
            target.body.setFeltParts(Set.of()).setEnabled(false);
            targets.add(target);
        }
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        game.world().strikeEvents().forEach(strike -> score(game, strike));
        List<Skeleton> players = Skeletons.of(game.world());
        arm(game, players);
        List<Skeleton> placed =
                players.stream().filter(player -> player.has(BodyJoint.NECK)).toList();
        for (int i = 0; i < COUNT; i++) {
            if (game.seconds() >= movesAt[i]) {
                hang(game, i, placed);
            }
        }
    }

    private void score(Game game, StrikeEvent strike) {
        int index = targets.indexOf(Prop.of(strike.other()));
        Vector3fc velocity = strike.velocity();
        if (strike.type() == ContactEvent.Type.BEGIN
                && index >= 0
                && !struck[index]
                && velocity.length() >= SLOWEST_STRIKE) {
            scores.merge(strike.person(), 1, Integer::sum);
            struck[index] = true;
            movesAt[index] = game.seconds() + FLIGHT_SECONDS;
            targets.get(index).flash(game.world().time(), 1);
            targets.get(index).body.setVelocity(velocity.x(), velocity.y(), velocity.z());
        }
    }

    private void arm(Game game, List<Skeleton> players) {
        for (int person : List.copyOf(swords.keySet())) {
            if (players.stream().noneMatch(player -> player.id() == person)) {
                requireNonNull(swords.remove(person)).remove(game);
            }
        }
        for (Skeleton player : players) {
            swords.computeIfAbsent(player.id(), person -> new Sword(game, person))
                    .follow(player, game.seconds());
        }
    }

    /** Before each player in turn, from the height of the waist to over the head, and mostly on their sword's side. */
    private void hang(Game game, int index, List<Skeleton> players) {
        Prop target = targets.get(index);
        target.body.setEnabled(!players.isEmpty()).setVelocity(0, 0, 0);
        if (players.isEmpty()) {
            return;
        }
        Placement place = game.placement();
        Skeleton player = players.get(index % players.size());
        Vector3fc neck = player.position(BodyJoint.NECK);
        float aside = requireNonNull(swords.get(player.id())).side(player, place) * random.nextFloat(-0.4f, 1.2f);
        float widest = WIDEST_SHARE * neck.distance(game.world().cameraPose().position());
        Vector3f position = new Vector3f(aside, random.nextFloat(-0.5f, 0.6f), random.nextFloat(0.3f, 0.9f))
                .normalize(Math.min(widest, random.nextFloat(NEAREST, FARTHEST)))
                .rotate(place.rotation())
                .add(neck);
        target.body.teleportTo(position.x, position.y, position.z);
        // The first ones stay for times of their own, so that they follow someone who walks in, and never all move at
        // once.
        movesAt[index] = game.seconds() + PATIENCE_SECONDS * (movesAt[index] == 0 ? (index + 1.0) / (2 * COUNT) : 1);
        struck[index] = false;
    }

    @Override
    public String caption() {
        return swords.isEmpty()
                ? "Step into view for a sword"
                : swords.keySet().stream()
                        .map(person -> (swords.size() == 1 ? "Score " : "Player " + person + ":  ")
                                + scores.getOrDefault(person, 0))
                        .collect(joining("      "));
    }
}
