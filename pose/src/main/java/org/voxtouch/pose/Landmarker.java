package org.voxtouch.pose;

import java.nio.FloatBuffer;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting.Landmark;

/** The network that finds the landmarks and the mask of the person in the middle of a crop. */
final class Landmarker implements AutoCloseable {
    private static final int SIDE = 256;

    /** A point is x, y, z, and the logits of not being hidden and of lying in the crop. */
    private static final int VALUES_PER_POINT = 5;

    private static final int POINTS = 39;

    /** The heat map has a logit for each point in each of its cells. It is read so many cells round a point. */
    private static final int HEAT_SIDE = 64;

    private static final int HEAT_REACH = 3;
    private static final float SURE_HEAT = 0.5f;

    private static final int HIPS_CENTRE = 33;
    private static final int CIRCLE_TOP = 34;
    private static final float MIN_PRESENCE = 0.5f;

    private final Network network;
    private final FloatBuffer points;
    private final FloatBuffer presence;
    private final FloatBuffer mask;
    private final FloatBuffer heat;
    private final float[] input = new float[3 * SIDE * SIDE];
    private final float[] logits = new float[SIDE * SIDE];

    Landmarker(byte[] weights) {
        network = new Network(weights);
        points = network.output(0);
        presence = network.output(1);
        mask = network.output(2);
        heat = network.output(3);
    }

    /** Null if the crop shows nobody. */
    @Nullable
    Pose find(Canvas canvas, Crop crop) {
        canvas.cut(crop, SIDE, Canvas.Border.REPEATED, 0, input);
        network.run(input);
        if (!(presence.get(0) >= MIN_PRESENCE)) {
            return null;
        }
        Map<Joint, Landmark> landmarks = new EnumMap<>(Joint.class);
        for (Joint joint : Joint.values()) {
            landmarks.put(joint, landmark(joint, index -> point(index, crop, canvas)));
        }
        Landmark hips = point(HIPS_CENTRE, crop, canvas);
        Landmark top = point(CIRCLE_TOP, crop, canvas);
        mask.get(0, logits);
        return new Pose(
                Collections.unmodifiableMap(landmarks),
                new Mask(logits, SIDE, crop, canvas.width(), canvas.height()),
                Crop.around(hips.x(), hips.y(), top.x(), top.y()));
    }

    private static Landmark landmark(Joint joint, IntFunction<Landmark> point) {
        return switch (joint) {
            case NOSE -> point.apply(0);
            case LEFT_EAR -> point.apply(7);
            case RIGHT_EAR -> point.apply(8);
            case LEFT_SHOULDER -> point.apply(11);
            case RIGHT_SHOULDER -> point.apply(12);
            case LEFT_ELBOW -> point.apply(13);
            case RIGHT_ELBOW -> point.apply(14);
            case LEFT_WRIST -> point.apply(15);
            case RIGHT_WRIST -> point.apply(16);
            case LEFT_HAND -> between(point.apply(17), point.apply(19));
            case RIGHT_HAND -> between(point.apply(18), point.apply(20));
            case LEFT_HIP -> point.apply(23);
            case RIGHT_HIP -> point.apply(24);
            case LEFT_KNEE -> point.apply(25);
            case RIGHT_KNEE -> point.apply(26);
            case LEFT_ANKLE -> point.apply(27);
            case RIGHT_ANKLE -> point.apply(28);
            case LEFT_FOOT -> point.apply(31);
            case RIGHT_FOOT -> point.apply(32);
        };
    }

    private Landmark point(int index, Crop crop, Canvas canvas) {
        int at = index * VALUES_PER_POINT;
        Vector2f place = refined(index, new Vector2f(points.get(at), points.get(at + 1)).div(SIDE));
        float x = crop.pictureX(place.x, place.y);
        float y = crop.pictureY(place.x, place.y);
        boolean inView = x > -1 && y > -1 && x < canvas.width() && y < canvas.height();
        return new Landmark(x, y, inView ? Network.sigmoid(points.get(at + 3)) : 0);
    }

    /** Moves a point, in the crop's coordinates, to the centre of its heat nearby, if the heat map is sure of it. */
    private Vector2f refined(int index, Vector2f place) {
        int column = (int) Math.floor(place.x * HEAT_SIDE);
        int row = (int) Math.floor(place.y * HEAT_SIDE);
        Vector2f sum = new Vector2f();
        float total = 0;
        float peak = 0;
        for (int y = Math.max(0, row - HEAT_REACH); y <= Math.min(HEAT_SIDE - 1, row + HEAT_REACH); y++) {
            for (int x = Math.max(0, column - HEAT_REACH); x <= Math.min(HEAT_SIDE - 1, column + HEAT_REACH); x++) {
                float weight = Network.sigmoid(heat.get((y * HEAT_SIDE + x) * POINTS + index));
                sum.add(weight * x, weight * y);
                total += weight;
                peak = Math.max(peak, weight);
            }
        }
        return peak >= SURE_HEAT ? sum.div(total * HEAT_SIDE) : place;
    }

    private static Landmark between(Landmark a, Landmark b) {
        return new Landmark((a.x() + b.x()) / 2, (a.y() + b.y()) / 2, (a.visibility() + b.visibility()) / 2);
    }

    @Override
    public void close() {
        network.close();
    }
}
