package org.voxtouch.demo.remote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.Body;
import org.voxtouch.engine.Person;

/**
 * Bounds a frame's work, whatever the objects are. An object costs by the skin that it may reach, which is little for a small
 * one at rest, and all for one that is huge or leaps across the room. No clock is asked, so the same input has the same result.
 */
final class TouchBudget {
    /** For the squares of all reaches, as skin is an area: a thousand beach balls, or 32 objects that each hold a person. */
    static final int SQUARE_METRES = 72;

    /** An object that reaches this far holds all of a person, and costs no more by reaching farther. */
    private static final float WHOLE_PERSON_METRES = 1.5f;

    /** The skin's thickness, and how far a fast hand gets in a frame. */
    private static final float NEAR_METRES = 0.5f;

    /** In the order in which objects are served. */
    enum Need {
        TOUCHING,
        NEAR,
        FAR
    }

    /** @param reach the radius around the body's place that holds it throughout the next step, in metres */
    record Claim(Body body, float reach, Need need) {
        /** Of a body that has been given its next place, by a move of so many metres. */
        static Claim of(Body body, float move, List<Person> people) {
            float reach = body.shape().boundingRadius() + move;
            if (body.isTouching()) {
                return new Claim(body, reach, Need.TOUCHING);
            }
            boolean near = people.stream().anyMatch(person -> distance(body, person) <= reach + NEAR_METRES);
            return new Claim(body, reach, near ? Need.NEAR : Need.FAR);
        }

        private static float distance(Body body, Person person) {
            return new Vector3f(body.position())
                    .max(person.min())
                    .min(person.max())
                    .distance(body.position());
        }
    }

    private TouchBudget() {}

    /** The claims that do not fit. Of those with the same need, the earlier come first. */
    static List<Claim> refused(List<Claim> claims) {
        List<Claim> refused = new ArrayList<>();
        float left = SQUARE_METRES;
        for (Claim claim :
                claims.stream().sorted(Comparator.comparing(Claim::need)).toList()) {
            float reach = Math.min(claim.reach, WHOLE_PERSON_METRES);
            float cost = reach * reach;
            if (cost <= left) {
                left -= cost;
            } else {
                refused.add(claim);
            }
        }
        return refused;
    }
}
