package org.voxtouch.pose;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.pose.Detector.Detection;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Proposal;
import org.voxtouch.vision.person.Sighting;

/** Follows each person by the crop that their last landmarks gave, and searches for others only now and then. */
final class PoseTracker implements PersonModel {
    /** Each costs one run of the landmark network in every look. */
    private static final int MAX_PEOPLE = 6;

    private static final int LOOKS_PER_SEARCH = 8;
    private static final int LOOKS_PER_SEARCH_OF_EMPTY_ROOM = 3;

    /** Two masks that share more of the smaller one show the same person. */
    private static final float MAX_OVERLAP = 0.5f;

    /** A crop that was further off than this, in its sides, is taken again. */
    private static final float MAX_CROP_ERROR = 0.15f;

    /** The detector gives faces in full view more than this, and patterns that resemble one less. */
    private static final float CLEAR_FACE = 0.75f;

    /** After this many unconvincing looks in a row, the detector must find the person again. */
    private static final int MAX_DOUBTS = 8;

    /** A closer window's side, in the picture's shorter sides: the detector misses faces under some 8 of its pixels. */
    private static final float CLOSER_WINDOW = 0.85f;

    /** In shares of a proposal's height: down from its top to the chest and the hips, and up to the top of the body's circle. */
    private static final float CHEST = 0.3f;

    private static final float HIPS = 0.48f;
    private static final float ABOVE = 0.07f;

    private record Track(Pose pose, int doubts) {}

    private final Detector detector;
    private final Landmarker landmarker;
    private final Canvas canvas = new Canvas();

    /** The picture without the people who are known, so that the detector attends to the others. */
    private final Canvas rest = new Canvas();

    private List<Track> tracks = List.of();
    private boolean afresh = true;
    private int looksSinceSearch;
    private int searches;
    private int proposalsTried;

    PoseTracker(Detector detector, Landmarker landmarker) {
        this.detector = detector;
        this.landmarker = landmarker;
    }

    @Override
    public List<Sighting> look(RgbImage picture) {
        return look(picture, List.of());
    }

    @Override
    public List<Sighting> look(RgbImage picture, List<Proposal> proposals) {
        if (picture.width() != canvas.width() || picture.height() != canvas.height()) {
            forget();
        }
        canvas.load(picture);
        List<Track> found = followAll();
        tryProposal(proposals, found);
        for (Crop window : windowsToSearch(found.size())) {
            search(picture, window, found);
        }
        afresh = false;
        tracks = found;
        return found.stream().<Sighting>map(Track::pose).toList();
    }

    @Override
    public List<Sighting> follow(RgbImage picture) {
        if (afresh || picture.width() != canvas.width() || picture.height() != canvas.height()) {
            return look(picture);
        }
        canvas.load(picture);
        List<Track> found = followAll();
        // Whoever is missed here keeps their crop, so that the next look searches for them.
        tracks = found.size() < tracks.size() ? tracks : found;
        return found.stream().<Sighting>map(Track::pose).toList();
    }

    private List<Track> followAll() {
        List<Track> found = new ArrayList<>();
        for (Track track : tracks) {
            Pose pose = fit(track.pose().next());
            if (pose != null && isNew(pose, found)) {
                int doubts = pose.isConvincing() ? 0 : track.doubts() + 1;
                if (doubts < MAX_DOUBTS) {
                    found.add(new Track(pose, doubts));
                }
            }
        }
        return found;
    }

    /** Each costs a run of the network, so they take turns. */
    private void tryProposal(List<Proposal> proposals, List<Track> found) {
        List<Proposal> open = proposals.stream()
                .filter(place -> !isKnown(place.x(), place.top() + CHEST * place.height(), found))
                .toList();
        if (!open.isEmpty() && found.size() < MAX_PEOPLE) {
            Proposal place = open.get(Math.floorMod(proposalsTried++, open.size()));
            Pose pose = fit(Crop.around(
                    place.x(), place.top() + HIPS * place.height(), place.x(), place.top() - ABOVE * place.height()));
            if (pose != null && isNew(pose, found) && pose.isConvincing()) {
                found.add(new Track(pose, 0));
            }
        }
    }

    private static boolean isKnown(float x, float y, List<Track> found) {
        return found.stream().anyMatch(track -> track.pose().likelihood((int) x, (int) y) > 0.5f);
    }

    private List<Crop> windowsToSearch(int followed) {
        int interval = followed == 0 ? LOOKS_PER_SEARCH_OF_EMPTY_ROOM : LOOKS_PER_SEARCH;
        boolean lost = followed < tracks.size();
        if (!afresh && !lost && ++looksSinceSearch < interval) {
            return List.of();
        }
        looksSinceSearch = 0;
        float width = canvas.width();
        float height = canvas.height();
        float side = CLOSER_WINDOW * Math.min(width, height);
        Crop whole = Crop.upright(width / 2, height / 2, Math.max(width, height));
        Crop left = Crop.upright(side / 2, side / 2, side);
        Crop right = Crop.upright(width - side / 2, side / 2, side);
        if (afresh) {
            return List.of(whole, left, right);
        }
        return List.of(lost ? whole : List.of(whole, left, whole, right).get(searches++ & 3));
    }

    private void search(RgbImage picture, Crop window, List<Track> found) {
        rest.load(picture);
        found.forEach(track -> rest.paintOut(track.pose().mask()));
        for (Detection face : detector.detect(rest, window)) {
            boolean known = isKnown(face.faceX(), face.faceY(), found);
            Pose pose = known || found.size() >= MAX_PEOPLE ? null : fit(face.body());
            if (pose != null && isNew(pose, found) && (face.score() > CLEAR_FACE || pose.isConvincing())) {
                found.add(new Track(pose, 0));
            }
        }
    }

    private @Nullable Pose fit(Crop crop) {
        Pose pose = landmarker.find(canvas, crop);
        if (pose == null || crop.distanceTo(pose.next()) <= MAX_CROP_ERROR) {
            return pose;
        }
        return landmarker.find(canvas, pose.next());
    }

    private static boolean isNew(Pose pose, List<Track> found) {
        return pose.mask().area() > 0
                && found.stream().allMatch(other -> other.pose().mask().overlap(pose.mask()) <= MAX_OVERLAP);
    }

    @Override
    public void forget() {
        tracks = List.of();
        afresh = true;
        searches = proposalsTried = 0;
    }

    @Override
    public void close() {
        detector.close();
        landmarker.close();
    }
}
