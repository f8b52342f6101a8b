package org.voxtouch.demo.performer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.joml.Vector3f;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;

/** Compares the people and the skeletons of a world with the performer's true ones. */
final class SkeletonJudge {
    /** By now the players are wholly in view. */
    private static final double FIRST_SECONDS = 1.2;

    /** A hand that is slower than this, in metres a second, keeps still. */
    private static final float STILL_SPEED = 0.1f;

    /** Of runs, those in which each player had one id, and nobody else had any. */
    final Tally oneIdEach = new Tally();

    private final List<Float> errors = new ArrayList<>();
    private final List<Float> jitters = new ArrayList<>();

    /** Returns the ids of each true player: those of the people who were nearest to them. */
    Map<Integer, Set<Integer>> judge(Performer performer, AvatarSource source, double seconds) {
        World world = World.create().setVolume(source.layout().volume());
        Map<Integer, Set<Integer>> ids = new HashMap<>();
        Map<List<Object>, Vector3f> offsets = new HashMap<>();
        for (DepthFrame frame = source.read(); frame.time() < seconds; frame = source.read()) {
            world.step(frame);
            List<Skeleton> truths = performer.trueSkeletons(Math.max(0, frame.time()));
            for (Person person : world.avatar().people()) {
                Skeleton truth = Collections.min(
                        truths,
                        Comparator.comparing(
                                each -> each.position(BodyJoint.PELVIS).distance(person.center())));
                ids.computeIfAbsent(truth.id(), id -> new TreeSet<>()).add(person.id());
                if (frame.time() > FIRST_SECONDS) {
                    world.avatar().skeleton(person.id()).ifPresent(found -> compare(found, truth, offsets));
                }
            }
        }
        int players = performer.trueSkeletons(0).size();
        oneIdEach.add(ids.size() == players
                && ids.values().stream().allMatch(own -> own.size() == 1)
                && Set.copyOf(ids.values()).size() == players);
        return ids;
    }

    private void compare(Skeleton found, Skeleton truth, Map<List<Object>, Vector3f> offsets) {
        for (BodyJoint joint : BodyJoint.values()) {
            if (found.has(joint)) {
                Vector3f offset = found.position(joint, new Vector3f()).sub(truth.position(joint));
                errors.add(offset.length());
                Vector3f before = offsets.put(List.of(truth.id(), joint), offset);
                boolean isHand = joint == BodyJoint.LEFT_HAND || joint == BodyJoint.RIGHT_HAND;
                if (isHand && before != null && truth.velocity(joint).length() < STILL_SPEED) {
                    jitters.add(offset.distance(before));
                }
            }
        }
    }

    /** In metres. */
    float medianError() {
        return percentile(errors, 50);
    }

    /** How far a still hand seems to move from frame to frame, in metres. */
    float jitter(int percent) {
        return percentile(jitters, percent);
    }

    private static float percentile(List<Float> values, int percent) {
        return values.stream().sorted().toList().get(values.size() * percent / 100);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "One id each %s, joints off by %.1f cm in the median, a still hand jitters by %.1f mm (%.1f at the 90th percentile)",
                oneIdEach,
                100 * medianError(),
                1000 * jitter(50),
                1000 * jitter(90));
    }
}
