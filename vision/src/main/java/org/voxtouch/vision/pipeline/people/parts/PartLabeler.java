package org.voxtouch.vision.pipeline.people.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.person.Sighting;

/** Fills in the body parts of one camera's frames. One thread at a time uses it, and gives it every frame in order. */
public final class PartLabeler {
    /** The frames that are kept, so that a late sighting can be lifted by the depth of its own moment. */
    private static final int HISTORY = 12;

    /** How long the depth alone carries a person on. */
    private static final double MAX_UNSIGHTED_SECONDS = 1;

    /** Moments that are closer than this, in seconds, are one. */
    private static final double SAME_MOMENT = 1e-4;

    /** Two necks that are closer than this, in metres, are one person's. */
    private static final float SAME_PERSON = 0.3f;

    /** Cameras that are out of step misjudge the depth of someone who moves, so it counts for less there. */
    private static final float DEPTH_WEIGHT = 0.4f;

    /** Cells of the avatar in new places, of which a hand has six or more. Fewer are the flicker of an outline. */
    private static final int LEAST_MOVED_CELLS = 4;

    private final Intrinsics camera;

    /** The newest first. */
    private final List<DepthGrid> history = new ArrayList<>();

    private final List<Track> tracks = new ArrayList<>();
    private final LoosePoints loosePoints = new LoosePoints();
    private final ArmFitter armFitter = new ArmFitter();
    private final PartPainter painter = new PartPainter();
    private final PointLabels labels;
    private double lastSightedAt = Double.NEGATIVE_INFINITY;
    private boolean isAsSighted;

    public PartLabeler(Intrinsics camera) {
        this.camera = camera;
        labels = new PointLabels(new DepthGrid(camera).capacity());
    }

    /**
     * Fills the avatar's {@link DepthFrame#parts()}, and attaches an array first if it has none. Someone who has not
     * been sighted for a second is {@link BodyPart#UNKNOWN}. What it holds for pixels without depth means nothing.
     *
     * @param avatar with its time set; if that is not after the last frame's, all is forgotten first
     * @param sightings the newest that there are: they may be the same as last time, or none
     * @param step a sighting's coordinates times this are the frame's
     * @param ageSeconds how much older than the avatar the sighted picture is
     */
    public void label(DepthFrame avatar, List<Sighting> sightings, int step, double ageSeconds) {
        if (!avatar.intrinsics().equals(camera)) {
            throw new IllegalArgumentException("The labeler is for " + camera + ", not " + avatar.intrinsics());
        }
        if (step < 1) {
            throw new IllegalArgumentException("A sighting's step must be at least 1, not " + step);
        }
        DepthGrid now = remember(avatar);
        DepthGrid last = history.get(Math.min(1, history.size() - 1));
        tracks.removeIf(track -> now.time() - track.sightedAt > MAX_UNSIGHTED_SECONDS);
        tracks.forEach(track -> track.carry(last, now));
        double sightedAt = now.time() - ageSeconds;
        if (!sightings.isEmpty() && sightedAt > lastSightedAt + SAME_MOMENT && ageSeconds <= MAX_UNSIGHTED_SECONDS) {
            lastSightedAt = sightedAt;
            sightings.forEach(sighting -> admit(sighting, step, sightedAt, now));
        }
        isAsSighted = !tracks.isEmpty()
                && tracks.size() == sightings.size()
                && tracks.get(tracks.size() - 1).sighted.newCells(now) < LEAST_MOVED_CELLS;
        labels.clear();
        for (Track track : tracks) {
            float[] clearance = labels.claim(now, track.skeleton.withoutArms(), track.sighted);
            loosePoints.collect(now, clearance, track.skeleton, track.sighted);
            track.fitArms(armFitter, loosePoints, now, (float) (now.time() - last.time()));
            labels.claim(now, track.skeleton.arms(), track.sighted);
        }
        byte[] parts = avatar.parts();
        if (parts == null) {
            parts = new byte[camera.pixelCount()];
            avatar.setParts(parts);
        }
        painter.paint(now, labels.parts(), avatar.depth(), parts);
    }

    /** Whether everyone is still where they were sighted, and nobody has come, so that a new sighting would tell little. */
    public boolean isAsSighted() {
        return isAsSighted;
    }

    /** The next frame does not follow the last one. */
    public void forget() {
        isAsSighted = false;
        history.clear();
        tracks.clear();
        lastSightedAt = Double.NEGATIVE_INFINITY;
    }

    private DepthGrid remember(DepthFrame avatar) {
        if (!history.isEmpty() && avatar.time() <= history.get(0).time()) {
            forget();
        }
        DepthGrid grid = history.size() < HISTORY
                ? new DepthGrid(camera)
                : history.remove(isSighted(history.get(HISTORY - 1)) ? HISTORY - 2 : HISTORY - 1);
        grid.sample(avatar);
        history.add(0, grid);
        return grid;
    }

    private boolean isSighted(DepthGrid grid) {
        return tracks.stream().anyMatch(track -> track.sighted.isOf(grid));
    }

    private void admit(Sighting sighting, int step, double sightedAt, DepthGrid now) {
        DepthGrid then = history.stream()
                .min(Comparator.comparingDouble(grid -> Math.abs(grid.time() - sightedAt)))
                .orElse(now);
        Skeleton skeleton = new Lifter(then, sighting, step).lift();
        if (skeleton == null) {
            return;
        }
        skeleton.carry(then, now);
        Track track = new Track(skeleton, sighting, new SightedFrame(then, sighting, step), sightedAt);
        tracks.stream()
                .filter(other -> other.sightedAt < sightedAt && distance(other, track) < SAME_PERSON)
                .min(Comparator.comparingDouble(other -> distance(other, track)))
                .ifPresent(earlier -> {
                    track.succeed(earlier);
                    tracks.remove(earlier);
                });
        tracks.add(track);
    }

    private static float distance(Track a, Track b) {
        return a.skeleton.neck().sub(b.skeleton.neck()).mul(1, 1, DEPTH_WEIGHT).length();
    }
}
