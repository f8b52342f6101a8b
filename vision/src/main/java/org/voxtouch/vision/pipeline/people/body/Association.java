package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;

/** Pairs sightings with the people who are tracked, the nearest pair first. */
final class Association {
    /** A sighting is of a known person within this many metres, and more by a walk for the time that they were unsighted. */
    private static final float SAME_PERSON_METRES = 0.45f;

    private static final float WALKING_SPEED = 1.2f;

    /** Beyond this it is likelier that one person has left and another has come. */
    private static final float FURTHEST_METRES = 1.8f;

    /** Cameras that are out of step misjudge the depth of someone who moves, so it counts for less. */
    private static final float DEPTH_WEIGHT = 0.6f;

    private Association() {}

    /** For each pose, in their order, its person; empty for someone new. */
    static Map<LiftedPose, Optional<BodyState>> match(List<LiftedPose> poses, List<BodyState> people, double time) {
        record Pair(LiftedPose pose, BodyState person, float distance) {}
        Map<LiftedPose, Optional<BodyState>> matches = new LinkedHashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (LiftedPose pose : poses) {
            matches.put(pose, Optional.empty());
            people.forEach(person -> pairs.add(new Pair(pose, person, distance(pose, person))));
        }
        pairs.removeIf(pair -> pair.distance
                > Math.min(FURTHEST_METRES, SAME_PERSON_METRES + WALKING_SPEED * (time - pair.person.sightedAt)));
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        for (Pair pair : pairs) {
            Optional<BodyState> person = Optional.of(pair.person);
            if (requireNonNull(matches.get(pair.pose)).isEmpty() && !matches.containsValue(person)) {
                matches.put(pair.pose, person);
            }
        }
        return matches;
    }

    private static float distance(LiftedPose pose, BodyState person) {
        return distance(pose.place(BodyJoint.NECK), person.position(BodyJoint.NECK));
    }

    /** An error in depth moves a point along its line of sight, which at the side of the view is also sideways. */
    static float distance(Vector3fc sighted, Vector3fc tracked) {
        Vector3f sightline = sighted.normalize(new Vector3f());
        Vector3f offset = sighted.sub(tracked, new Vector3f());
        return offset.fma((DEPTH_WEIGHT - 1) * offset.dot(sightline), sightline).length();
    }
}
