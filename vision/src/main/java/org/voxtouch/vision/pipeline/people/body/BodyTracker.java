package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Proposal;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.people.segment.Scene;

/**
 * Tracks the people in one camera's frames. One thread at a time uses it, and gives it every frame in order.
 *
 * <p>A sighting comes some frames after its picture. So the latest frames are kept with their estimates: the sighting
 * corrects those of its own frame, and the frames after that are tracked again.
 */
public final class BodyTracker {
    /** A sighting that is later than this many frames is not used. */
    private static final int HISTORY = 16;

    /** The flow and the depth alone carry a person for this long, in seconds. */
    private static final double UNSIGHTED_SECONDS = 2;

    /** Someone who is hidden or lost is remembered for this long, and keeps their id and proportions if sighted again. */
    private static final double MEMORY_SECONDS = 4;

    /** After a longer gap between two frames, in seconds, nobody is where they were. */
    public static final double LONGEST_GAP_SECONDS = 1;

    /** Joints that are slower than this, in metres a second, only sway. */
    private static final float RESTING_SPEED = 0.3f;

    /** Two necks cannot be nearer than this, in metres. */
    private static final float CLOSEST_NECKS = 0.2f;

    /** A frame with the estimates at it. */
    private static final class Moment {
        final BodyImage image;
        double stamp;
        boolean hasLostSomeone;

        /** Those who are followed, and the last states of those who are only remembered. */
        final List<BodyState> people = new ArrayList<>();

        final List<BodyState> lost = new ArrayList<>();

        Moment(BodyImage image) {
            this.image = image;
        }

        boolean isInDoubt() {
            return hasLostSomeone || people.stream().anyMatch(person -> person.isInDoubt);
        }
    }

    private final Intrinsics camera;
    private final int step;
    private final DepthNoise noise;

    /** The oldest first. */
    private final List<Moment> history = new ArrayList<>();

    private final List<Moment> spare = new ArrayList<>();
    private final FlowUpdate flowUpdate = new FlowUpdate();
    private final DepthUpdate depthUpdate = new DepthUpdate();
    private final LandmarkUpdate landmarkUpdate = new LandmarkUpdate();
    private final Assignment assignment = new Assignment();
    private final Ownership ownership = new Ownership();
    private final LabelPainter painter;

    /** The index in the history of the first frame whose estimates are yet to be made. */
    private int untracked = 1;

    private boolean isAssigned;
    private int nextId = 1;

    /** @param step the side of a pixel of the model's pictures, in the frames' pixels */
    public BodyTracker(Intrinsics camera, int step, DepthNoise noise) {
        this.camera = camera;
        this.step = step;
        this.noise = noise;
        painter = new LabelPainter(camera);
    }

    /**
     * Takes the next frame. If it does not follow the last one, everyone is forgotten.
     *
     * @param stamp by which a sighting will name this frame
     */
    public void add(DepthFrame avatar, BodyImage.@Nullable Picture picture, @Nullable Scene scene, double stamp) {
        double seconds = history.isEmpty() ? 0 : avatar.time() - latest().image.time;
        if (!(seconds > 0 && seconds <= LONGEST_GAP_SECONDS)) {
            dropBefore(history.size());
        }
        dropBefore(history.size() + 1 - HISTORY);
        Moment moment =
                spare.isEmpty() ? new Moment(new BodyImage(camera, step, noise)) : spare.remove(spare.size() - 1);
        moment.image.fill(avatar, picture, scene);
        moment.people.clear();
        moment.lost.clear();
        moment.hasLostSomeone = false;
        moment.stamp = stamp;
        history.add(moment);
        untracked = Math.max(1, Math.min(untracked, history.size() - 1));
        isAssigned = false;
    }

    /** Says that no sighting will come of a frame before a stamp, which frees those frames. */
    public void keepFrom(double stamp) {
        int index = 0;
        // The next frame is tracked from the latest.
        while (index < history.size() - 1 && history.get(index).stamp < stamp) {
            index++;
        }
        dropBefore(index);
    }

    private void dropBefore(int index) {
        List<Moment> old = history.subList(0, Math.max(0, index));
        spare.addAll(old);
        untracked -= old.size();
        old.clear();
    }

    private Moment latest() {
        return history.get(history.size() - 1);
    }

    /** Takes what the model saw in the frame with a stamp, which must be later than that of the last sightings. */
    public void sight(List<Sighting> sightings, double stamp) {
        int index = history.size() - 1;
        while (index >= 0 && history.get(index).stamp != stamp) {
            index--;
        }
        if (index < 0) {
            return;
        }
        trackUpTo(index);
        dropBefore(index);
        Moment moment = history.get(0);
        List<LiftedPose> poses = sightings.stream()
                .map(sighting -> LiftedPose.of(moment.image, sighting))
                .filter(Objects::nonNull)
                .toList();
        List<BodyState> everyone =
                Stream.concat(moment.people.stream(), moment.lost.stream()).toList();
        Association.match(poses, everyone, moment.image.time).forEach((pose, known) -> correct(moment, pose, known));
        if (!poses.isEmpty()) {
            untracked = 1;
            isAssigned = false;
        }
    }

    private void correct(Moment moment, LiftedPose pose, Optional<BodyState> known) {
        BodyState person = known.filter(moment.people::contains).orElse(null);
        if (person == null) {
            if (moment.people.size() == DepthFrame.MAX_SKELETONS) {
                return;
            }
            known.ifPresent(moment.lost::remove);
            person = known.isPresent()
                    ? LandmarkUpdate.create(known.get().id, known.get().proportions, pose)
                    : LandmarkUpdate.create(nextId++, new Proportions(pose.scale), pose);
            moment.people.add(person);
        }
        landmarkUpdate.correctTrunk(person, pose, moment.image);
        landmarkUpdate.correctArms(person, pose, moment.image, assignAllBut(person, moment));
    }

    private void trackUpTo(int index) {
        for (; untracked <= index; untracked++) {
            track(history.get(untracked - 1), history.get(untracked));
        }
    }

    private void track(Moment before, Moment now) {
        double time = now.image.time;
        now.people.clear();
        now.lost.clear();
        before.lost.stream()
                .filter(person -> time - person.followedAt <= MEMORY_SECONDS)
                .forEach(now.lost::add);
        before.people.forEach(person -> now.people.add(flowUpdate.advance(person, before.image, now.image)));
        for (int i = 0; i < now.people.size(); i++) {
            BodyState person = now.people.get(i);
            depthUpdate.correct(person, before.people.get(i), before.image, now.image, assignAllBut(person, now));
        }
        for (BodyState person : now.people) {
            if (person.followedAt < time
                    || time - person.sightedAt > UNSIGHTED_SECONDS
                    || isDouble(person, now.people)) {
                now.lost.add(person);
            }
        }
        now.hasLostSomeone = now.people.removeAll(now.lost);
        isAssigned = !now.people.isEmpty() && !now.hasLostSomeone;
    }

    /** Whether someone who was sighted more recently is in the same place. */
    private static boolean isDouble(BodyState person, List<BodyState> people) {
        return people.stream()
                .anyMatch(other -> other.sightedAt > person.sightedAt
                        && other.position(BodyJoint.NECK).distance(person.position(BodyJoint.NECK)) < CLOSEST_NECKS);
    }

    /** Offers everyone's capsules but one person's arms. */
    private Assignment assignAllBut(@Nullable BodyState armless, Moment moment) {
        assignment.reset(moment.image.samples);
        for (BodyState person : moment.people) {
            boolean hasArms = armless == null || person.id != armless.id;
            assignment.offer(person, hasArms ? BodyShape.whole(person) : BodyShape.withoutArms(person));
        }
        return assignment;
    }

    /** Whether someone, or a hand of theirs, was lost in the frame last added. */
    public boolean isInDoubt() {
        trackUpTo(history.size() - 1);
        return !history.isEmpty() && latest().isInDoubt();
    }

    /** Gives the frame last added its skeletons, owners and parts, in arrays that the next frame reuses. */
    public void label(DepthFrame avatar) {
        trackUpTo(history.size() - 1);
        Moment now = latest();
        if (!isAssigned) {
            assignAllBut(null, now);
        }
        ownership.find(now.image, assignment, now.people);
        painter.paint(now.image.samples, step, ownership.labels, avatar);
        avatar.setSkeletons(
                now.people.stream().map(person -> person.toSkeleton(now.image)).toList());
    }

    /** The things of a person's size that have no skeleton in the frame last labelled, the largest first. */
    public List<Proposal> proposals() {
        return ownership.proposals();
    }

    /** Whether everyone in the frame last labelled has a skeleton and keeps still, so that a sighting would tell little. */
    public boolean isAtRest() {
        return !history.isEmpty()
                && proposals().isEmpty()
                && latest().people.stream()
                        .allMatch(person -> BodyState.FILTERED.stream()
                                .noneMatch(
                                        joint -> person.filter(joint).velocity.length() > RESTING_SPEED
                                                && person.isMoving(joint)));
    }

    /** Whether the frame last labelled has anyone, or anything that may be someone. */
    public boolean showsAnyone() {
        return !history.isEmpty() && !(latest().people.isEmpty() && proposals().isEmpty());
    }

    /** Draws the frame last added for a model that has no picture to look at. */
    public void drawDepth(RgbImage dest) {
        DepthShading.draw(latest().image, dest);
    }
}
