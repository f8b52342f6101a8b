package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Proposal;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthNoise;
import org.voxtouch.vision.pipeline.cells.Picture;
import org.voxtouch.vision.pipeline.layout.Mounting;

/**
 * Tracks the people in one camera's frames. One thread at a time uses it, and gives it every frame in order.
 *
 * <p>A sighting comes some frames after its picture. So the latest frames are kept with their estimates: the sighting
 * corrects those of its own frame, and the frames after that are tracked again.
 */
public final class BodyTracker {
    /** The flow and the depth alone carry a person for this long, in seconds. */
    private static final double UNSIGHTED_SECONDS = 2;

    /** Someone who is hidden or lost is remembered for this long, and keeps their id and proportions if sighted again. */
    private static final double MEMORY_SECONDS = 4;

    /** After a longer gap between two frames, in seconds, nobody is where they were. */
    public static final double LONGEST_GAP_SECONDS = 1;

    /** Joints that are slower than this, in metres a second, only sway. */
    private static final float RESTING_SPEED = 0.3f;

    /** Nobody's neck can be nearer than this to another's skin, in metres. */
    private static final float CLOSEST_NECK = 0.1f;

    private final int step;
    private final History history;
    private final FlowUpdate flowUpdate = new FlowUpdate();
    private final DepthUpdate depthUpdate = new DepthUpdate();
    private final LandmarkUpdate landmarkUpdate = new LandmarkUpdate();
    private final Assignment assignment = new Assignment();
    private final Ownership ownership = new Ownership();
    private final LabelPainter painter;

    /** Whether the assignment is of the latest frame, as it is estimated now. */
    private boolean isAssigned;

    private Upright upright;
    private int nextId = 1;

    /** @param step the side of a pixel of the model's pictures, in the frames' pixels */
    public BodyTracker(Intrinsics camera, int step, DepthNoise noise) {
        this.step = step;
        history = new History(() -> new BodyImage(camera, step, noise));
        painter = new LabelPainter(camera);
        upright =
                new Upright(Mounting.UPRIGHT, Math.max(1, camera.width() / step), Math.max(1, camera.height() / step));
    }

    /** Proposals are places in pictures that are turned {@link Upright} from this. */
    public void setMounting(Mounting mounting) {
        upright = new Upright(mounting, upright.width(), upright.height());
    }

    /**
     * Takes the next frame. If it does not follow the last one, everyone is forgotten.
     *
     * @param stamp by which a sighting will name this frame
     */
    public void add(DepthFrame avatar, @Nullable Picture picture, @Nullable CellFrame scene, double stamp) {
        double seconds = history.isEmpty() ? 0 : avatar.time() - history.latest().image.time;
        if (!(seconds > 0 && seconds <= LONGEST_GAP_SECONDS)) {
            history.dropBefore(history.size());
        }
        history.add(stamp).image.fill(avatar, picture, scene);
        isAssigned = false;
    }

    /** Says that no sighting will come of a frame before a stamp, which frees those frames. */
    public void keepFrom(double stamp) {
        // The next frame is tracked from the latest.
        history.dropBefore(Math.min(history.size() - 1, history.indexFrom(stamp)));
    }

    /** Takes what the model saw in the frame with a stamp, which must be later than that of the last sightings. */
    public void sight(List<Sighting> sightings, double stamp) {
        int index = history.indexFrom(stamp);
        if (index == history.size() || history.get(index).stamp != stamp) {
            return;
        }
        trackUpTo(index);
        history.dropBefore(index);
        Moment moment = history.get(0);
        List<LiftedPose> poses = sightings.stream()
                .map(sighting -> LiftedPose.of(moment.image, sighting))
                .filter(Objects::nonNull)
                .toList();
        List<BodyState> everyone =
                Stream.concat(moment.people.stream(), moment.lost.stream()).toList();
        Association.match(poses, everyone, moment.image.time).forEach((pose, known) -> correct(moment, pose, known));
        if (!poses.isEmpty()) {
            moment.people.removeAll(moment.people.stream()
                    .filter(person -> isDouble(person, moment.people))
                    .toList());
            IntStream.range(1, history.size()).forEach(later -> history.get(later).isTracked = false);
            isAssigned = false;
        }
    }

    private void correct(Moment moment, LiftedPose pose, Optional<BodyState> known) {
        BodyState person = known.filter(moment.people::contains).orElse(null);
        if (person == null) {
            // Skin that is someone's already starts no new skeleton.
            if (moment.people.size() == DepthFrame.MAX_SKELETONS
                    || moment.people.stream()
                            .anyMatch(other -> isOn(BodyShape.whole(other), pose.place(BodyJoint.NECK)))) {
                return;
            }
            known.ifPresent(moment.lost::remove);
            person = known.isPresent()
                    ? LandmarkUpdate.create(known.get().id, known.get().proportions, pose)
                    : LandmarkUpdate.create(nextId++, new Proportions(pose.scale), pose);
            moment.people.add(person);
        }
        LiftedPose oriented = LandmarkUpdate.oriented(person, pose);
        landmarkUpdate.correctTrunk(person, oriented, moment.image);
        landmarkUpdate.correctArms(person, oriented, moment.image, assignAllBut(person, moment));
    }

    private void trackUpTo(int index) {
        for (int i = 1; i <= index; i++) {
            if (!history.get(i).isTracked) {
                track(history.get(i - 1), history.get(i));
            }
        }
    }

    private void track(Moment before, Moment now) {
        double time = now.image.time;
        now.clear();
        now.isTracked = true;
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
                        && isOn(BodyShape.withoutArms(other), person.position(BodyJoint.NECK)));
    }

    private static boolean isOn(List<Capsule> body, Vector3fc neck) {
        return !BodyShape.near(body, neck, CLOSEST_NECK).isEmpty();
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
        return !history.isEmpty() && history.latest().isInDoubt();
    }

    /** Gives the frame last added its skeletons, owners and parts, in arrays that the next frame reuses. */
    public void label(DepthFrame avatar) {
        trackUpTo(history.size() - 1);
        Moment now = history.latest();
        if (!isAssigned) {
            assignAllBut(null, now);
        }
        ownership.find(now.image, assignment, now.people, upright);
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
                && history.latest().people.stream()
                        .allMatch(person -> BodyState.FILTERED.stream()
                                .noneMatch(
                                        joint -> person.filter(joint).velocity.length() > RESTING_SPEED
                                                && person.isMoving(joint)));
    }

    public boolean tracksAnyone() {
        return !history.isEmpty() && !history.latest().people.isEmpty();
    }

    /** Whether the frame last labelled has anyone, or anything that may be someone. */
    public boolean showsAnyone() {
        return tracksAnyone() || (!history.isEmpty() && !proposals().isEmpty());
    }

    /** Draws the frame last added for a model that has no picture to look at. */
    public void drawDepth(RgbImage dest) {
        DepthShading.draw(history.latest().image, dest);
    }
}
