package org.voxtouch.demo.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.game.Prop;
import org.voxtouch.demo.game.Scene;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Person;
import org.voxtouch.solids.Solid;

/** Walls with a pose cut out of them come from behind, one after another. Fit through; what you touch lights up. */
final class Wall implements Scene {
    private static final int COLUMNS = 128;
    private static final int ROWS = 112;
    private static final float PIXEL = 0.02f;
    private static final float FROM = -1.3f;
    private static final float TO = 0.55f;
    private static final double SECONDS = 3.2;
    private static final double FIRST_SECONDS = 0.5 * SECONDS;

    /** A brush with fewer boxes than this still counts as a pass. */
    private static final int FORGIVEN_BOXES = 6;

    /** Where the two hands are in each pose: x and y, and x and y. */
    private static final float[][] HANDS = {
        {-0.35f, 0.8f, 0.35f, 0.8f},
        {-0.85f, 1.45f, 0.85f, 1.45f},
        {-0.6f, 1.95f, 0.6f, 1.95f},
        {-0.85f, 1.45f, 0.4f, 0.8f}
    };

    private final List<Prop> walls = new ArrayList<>();
    private int round = -1;
    private int passed;
    private boolean hit;
    private float siteX;
    private float siteZ;

    @Override
    public void start(Game game) {
        for (float[] hands : HANDS) {
            Solid solid = Solid.extrude(
                    COLUMNS,
                    ROWS,
                    (column, row) ->
                            !isCutOut(PIXEL * (column + 0.5f - COLUMNS / 2f), PIXEL * (ROWS - row - 0.5f), hands),
                    4,
                    PIXEL * game.placement().scale());
            Prop wall = game.add(
                    "wall-" + walls.size(),
                    solid,
                    walls.size() % 2 == 0 ? Palette.SKY : Palette.MINT,
                    place(game, FROM));
            wall.body.rotateTo(game.placement().rotation()).setEnabled(false);
            walls.add(wall);
        }
    }

    private static boolean isCutOut(float x, float y, float[] hands) {
        return distance(x, y, 0, 0, 0, 1.3f) < 0.33f
                || distance(x, y, 0, 1.3f, 0, 1.7f) < 0.22f
                || distance(x, y, -0.2f, 1.4f, hands[0], hands[1]) < 0.18f
                || distance(x, y, 0.2f, 1.4f, hands[2], hands[3]) < 0.18f;
    }

    private static float distance(float x, float y, float fromX, float fromY, float toX, float toY) {
        return Intersectionf.findClosestPointOnLineSegment(fromX, fromY, 0, toX, toY, 0, x, y, 0, new Vector3f())
                .distance(x, y, 0);
    }

    private Vector3f place(Game game, float z) {
        return game.placement().point(siteX, PIXEL * ROWS / 2, siteZ + z);
    }

    @Override
    public void update(Game game, List<ContactEvent> events) {
        double rounds = (game.seconds() + SECONDS - FIRST_SECONDS) / SECONDS;
        if ((int) rounds != round) {
            nextWall(game, (int) rounds);
        }
        Prop wall = walls.get(round % walls.size());
        hit |= wall.litBoxes.cardinality() > FORGIVEN_BOXES;
        Vector3f position = place(game, FROM + (TO - FROM) * (float) (rounds - round));
        if (wall.body.isEnabled()) {
            wall.body.moveTo(position);
        } else {
            wall.body.teleportTo(position.x, position.y, position.z).setEnabled(true);
        }
    }

    /** It comes to where the person stands now. */
    private void nextWall(Game game, int number) {
        passed += round >= 0 && !hit ? 1 : 0;
        round = number;
        hit = false;
        walls.forEach(wall -> wall.body.setEnabled(false));
        List<Person> people = game.world().avatar().people();
        if (number > 0 && !people.isEmpty()) {
            Vector3f center = game.placement().local(people.get(0).center());
            siteX = center.x;
            siteZ = center.z;
        }
    }

    @Override
    public String caption() {
        return (hit ? "Touched!      " : "") + passed + " of " + Math.max(0, round) + " walls passed";
    }
}
