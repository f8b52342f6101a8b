package org.voxtouch.pose;

import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting.Landmark;

/** The network that finds the landmarks and the mask of the person in the middle of a crop. */
final class Landmarker implements AutoCloseable {
    private static final int SIDE = 256;

    /** A point is x, y, z, and the logits of not being hidden and of being in view. */
    private static final int VALUES_PER_POINT = 5;

    private static final int HIPS_CENTRE = 33;
    private static final int CIRCLE_TOP = 34;
    private static final float MIN_PRESENCE = 0.5f;

    private final Network network;
    private final FloatBuffer points;
    private final FloatBuffer presence;
    private final FloatBuffer mask;
    private final float[] input = new float[3 * SIDE * SIDE];
    private final float[] logits = new float[SIDE * SIDE];

    Landmarker(byte[] weights) {
        network = new Network(weights);
        points = network.output(0);
        presence = network.output(1);
        mask = network.output(2);
    }

    /** Null if the crop shows nobody. */
    @Nullable
    Pose find(Canvas canvas, Crop crop) {
        canvas.cut(crop, SIDE, 0, input);
        network.run(input);
        if (!(presence.get(0) >= MIN_PRESENCE)) {
            return null;
        }
        Map<Joint, Landmark> landmarks = new EnumMap<>(Joint.class);
        for (Joint joint : Joint.values()) {
            landmarks.put(joint, landmark(joint, crop));
        }
        Landmark hips = point(HIPS_CENTRE, crop);
        Landmark top = point(CIRCLE_TOP, crop);
        mask.get(0, logits);
        return new Pose(
                Collections.unmodifiableMap(landmarks),
                new Mask(logits, SIDE, crop, canvas.width(), canvas.height()),
                Crop.around(hips.x(), hips.y(), top.x(), top.y()));
    }

    private Landmark landmark(Joint joint, Crop crop) {
        return switch (joint) {
            case NOSE -> point(0, crop);
            case LEFT_EAR -> point(7, crop);
            case RIGHT_EAR -> point(8, crop);
            case LEFT_SHOULDER -> point(11, crop);
            case RIGHT_SHOULDER -> point(12, crop);
            case LEFT_ELBOW -> point(13, crop);
            case RIGHT_ELBOW -> point(14, crop);
            case LEFT_WRIST -> point(15, crop);
            case RIGHT_WRIST -> point(16, crop);
            case LEFT_HAND -> between(point(17, crop), point(19, crop));
            case RIGHT_HAND -> between(point(18, crop), point(20, crop));
            case LEFT_HIP -> point(23, crop);
            case RIGHT_HIP -> point(24, crop);
            case LEFT_KNEE -> point(25, crop);
            case RIGHT_KNEE -> point(26, crop);
            case LEFT_ANKLE -> point(27, crop);
            case RIGHT_ANKLE -> point(28, crop);
            case LEFT_FOOT -> point(31, crop);
            case RIGHT_FOOT -> point(32, crop);
        };
    }

    private Landmark point(int index, Crop crop) {
        int at = index * VALUES_PER_POINT;
        float u = points.get(at) / SIDE;
        float v = points.get(at + 1) / SIDE;
        float visibility = Network.sigmoid(Math.min(points.get(at + 3), points.get(at + 4)));
        return new Landmark(crop.pictureX(u, v), crop.pictureY(u, v), visibility);
    }

    private static Landmark between(Landmark a, Landmark b) {
        return new Landmark((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, (a.visibility() + b.visibility()) / 2);
    }

    @Override
    public void close() {
        network.close();
    }
}
