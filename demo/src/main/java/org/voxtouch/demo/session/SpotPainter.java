package org.voxtouch.demo.session;

import java.util.function.Consumer;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Palette;
import org.voxtouch.demo.picture.RoundedBoxes;
import org.voxtouch.engine.shape.Shape;

/** Shows where to stand: a ring on the floor, and in it the dotted outline of a person, since the floor is often out of view. */
final class SpotPainter {
    private static final float DOT_METRES = 0.018f;
    private static final float RING_METRES = 0.4f;
    private static final float HEAD_METRES = 0.12f;
    private static final float HEAD_HEIGHT = 1.62f;

    /** The right half of a body, as x and y in metres: from the neck round an arm and down a leg. */
    private static final float[][] OUTLINE = {
        {0.07f, 1.47f},
        {0.22f, 1.42f},
        {0.42f, 0.88f},
        {0.33f, 0.84f},
        {0.18f, 1.2f},
        {0.2f, 0.02f},
        {0.06f, 0.02f},
        {0, 0.78f}
    };

    private static final float DOTS_APART = 0.07f;

    private SpotPainter() {}

    static void paint(Game game, RoundedBoxes dest) {
        float glow = 0.5f + 0.3f * (float) Math.sin(3 * game.seconds());
        Consumer<Vector3f> dot = point -> dest.add(
                Shape.sphere(DOT_METRES),
                point.rotate(game.placement().rotation()).add(game.usher().spot()),
                new Quaternionf(),
                Palette.MINT,
                glow);
        for (float along = 0; along < 2 * Math.PI * RING_METRES; along += DOTS_APART) {
            dot.accept(new Vector3f(RING_METRES, 0, 0).rotateY(along / RING_METRES));
        }
        for (int i = 0; i < 11; i++) {
            dot.accept(new Vector3f(0, HEAD_METRES, 0)
                    .rotateZ((float) (2 * Math.PI * i / 11))
                    .add(0, HEAD_HEIGHT, 0));
        }
        for (int i = 1; i < OUTLINE.length; i++) {
            Vector3f from = new Vector3f(OUTLINE[i - 1][0], OUTLINE[i - 1][1], 0);
            Vector3f to = new Vector3f(OUTLINE[i][0], OUTLINE[i][1], 0);
            int dots = Math.round(from.distance(to) / DOTS_APART);
            for (int k = 0; k < dots; k++) {
                dot.accept(from.lerp(to, (float) k / dots, new Vector3f()));
                dot.accept(from.lerp(to, (float) k / dots, new Vector3f()).mul(-1, 1, 1));
            }
        }
    }
}
