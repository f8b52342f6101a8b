package org.voxtouch.demo.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Game;
import org.voxtouch.demo.game.Placement;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;

/**
 * Where someone's arms get to, in the world.
 *
 * @param shoulders the point between them
 * @param arm from there to a palm, in metres
 */
record Reach(Vector3fc shoulders, float arm) {
    /** From the middle of the body to a palm, in statures; and in metres for an adult. */
    private static final float ARM_PER_HEIGHT = 0.43f;

    private static final float ADULT_ARM_METRES = 0.72f;

    /** From the middle of someone's skin up to the shoulders, in arms. */
    private static final float SHOULDERS_ABOVE = 0.35f;

    /** By their skeleton if they have one, and otherwise as an adult at the stage's scale. */
    static Reach of(Game game, Person person) {
        Placement place = game.placement();
        Skeleton skeleton = game.world().avatar().skeleton(person.id()).orElse(null);
        if (skeleton != null && skeleton.has(BodyJoint.NECK) && skeleton.height() > 0) {
            return new Reach(new Vector3f(skeleton.position(BodyJoint.NECK)), ARM_PER_HEIGHT * skeleton.height());
        }
        // A lone hand is all there is to play with, so things do not back away from it.
        Vector3fc middle = place.isForHand() ? place.focus() : person.center();
        float arm = ADULT_ARM_METRES * place.scale();
        return new Reach(
                new Vector3f(middle).fma(SHOULDERS_ABOVE * arm, place.floor().up()), arm);
    }

    /** A place so many arms to the right of the shoulders, above them and towards the camera. */
    Vector3f point(Placement place, float x, float y, float z) {
        return new Vector3f(x, y, z).mul(arm).rotate(place.rotation()).add(shoulders);
    }
}
