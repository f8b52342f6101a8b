package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Finds the hands of a frame that carries body parts. Unlike a limb's outline, a label holds against the body too. */
final class LabelledHands {
    /** Skin of one label this close to a hand's middle is that hand's, and not another person's. */
    private static final float HAND_METRES = 0.25f;

    /** Less skin than this does not tell where the hand is. */
    private static final float LEAST_SQUARE_METRES = 0.0015f;

    private final Vector3f point = new Vector3f();
    private final Vector3f forearm = new Vector3f();

    /** Adds the hands to {@code dest}, which must be empty. */
    void find(Surface surface, Pool<Extremity> dest) {
        for (int i = 0; i < surface.surfels.size(); i++) {
            Surfel surfel = surface.surfels.get(i);
            if (surfel.part == BodyPart.LEFT_HAND || surfel.part == BodyPart.RIGHT_HAND) {
                Extremity hand = handOf(surfel, dest);
                hand.area += surfel.area;
                hand.center.lerp(surfel.position(point), surfel.area / hand.area);
            }
        }
        for (int i = dest.size() - 1; i >= 0; i--) {
            if (dest.get(i).area < LEAST_SQUARE_METRES) {
                dest.remove(i);
            } else {
                aim(surface, dest.get(i));
            }
        }
    }

    private Extremity handOf(Surfel surfel, Pool<Extremity> hands) {
        for (int i = 0; i < hands.size(); i++) {
            if (hands.get(i).part == surfel.part
                    && hands.get(i).center.distance(surfel.position(point)) <= HAND_METRES) {
                return hands.get(i);
            }
        }
        return hands.add().start(surfel.patch, surfel.part);
    }

    /** Points a hand away from the skin of its forearm, and finds its tip. */
    private void aim(Surface surface, Extremity hand) {
        BodyPart arm = hand.part == BodyPart.LEFT_HAND ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        float area = 0;
        forearm.zero();
        for (int i = 0; i < surface.surfels.size(); i++) {
            Surfel surfel = surface.surfels.get(i);
            if (surfel.part == arm && hand.center.distance(surfel.position(point)) <= HAND_METRES) {
                forearm.fma(surfel.area, point);
                area += surfel.area;
            }
        }
        if (area >= LEAST_SQUARE_METRES) {
            hand.center.sub(forearm.div(area), hand.axis).normalize();
        }
        Vector3f fingers = hand.center.fma(HAND_METRES / 4, hand.axis, forearm);
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < surface.surfels.size(); i++) {
            Surfel surfel = surface.surfels.get(i);
            if (surfel.part == hand.part && fingers.distance(surfel.position(point)) < least) {
                least = fingers.distance(point);
                hand.tip.set(point);
                hand.patch = surfel.patch;
            }
        }
    }
}
