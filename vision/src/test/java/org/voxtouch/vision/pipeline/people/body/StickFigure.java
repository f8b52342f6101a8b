package org.voxtouch.vision.pipeline.people.body;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.person.Sighting.Landmark;

/** Someone who faces the camera, made of balls along bones, and their flawless sighting. */
final class StickFigure implements Sighting {
    static final Intrinsics CAMERA = new Intrinsics(320, 240, 220, 220, 159.5f, 119.5f);

    /** Their true depth and parts. */
    final DepthFrame alone = new DepthFrame(CAMERA).setParts(new byte[CAMERA.pixelCount()]);

    /** The true places of the joints of the limbs. */
    final Map<BodyJoint, Vector3fc> joints = new EnumMap<>(BodyJoint.class);

    private final Map<Joint, Landmark> landmarks = new EnumMap<>(Joint.class);
    private final Vector3fc hips;
    private final float size;

    /** The left arm's elbow and fingertips are in metres from the hips, for an adult; the right arm hangs. */
    StickFigure(Vector3fc hips, float size, Vector3fc elbow, Vector3fc fingertips) {
        this.hips = hips;
        this.size = size;
        mark(Joint.NOSE, at(0, 0.68f, 0.1f));
        mark(Joint.LEFT_EAR, at(0.075f, 0.69f, 0));
        mark(Joint.RIGHT_EAR, at(-0.075f, 0.69f, 0));
        bone(BodyPart.HEAD, at(0, 0.66f, 0), at(0, 0.73f, 0), 0.085f);
        half(Side.LEFT, 1, elbow, fingertips);
        half(Side.RIGHT, -1, at(-0.26f, 0.23f, 0), at(-0.3f, -0.2f, 0.05f));
    }

    static StickFigure standing(float x, float z, float size) {
        return new StickFigure(at(x, 0, z), size, at(0.26f, 0.23f, 0), at(0.3f, -0.2f, 0.05f));
    }

    static Vector3f at(float x, float y, float z) {
        return new Vector3f(x, y, z);
    }

    private void half(Side side, int sign, Vector3fc elbow, Vector3fc fingertips) {
        Vector3f shoulder = at(0.17f * sign, 0.5f, 0);
        Vector3f wrist = fingertips.lerp(elbow, 0.42f, new Vector3f());
        Vector3f knee = at(0.12f * sign, -0.43f, 0);
        Vector3f ankle = at(0.13f * sign, -0.85f, 0);
        Vector3f toes = at(0.15f * sign, -0.9f, 0.16f);
        mark(side.shoulder, shoulder);
        mark(side.elbow, elbow);
        mark(side.wrist, wrist);
        mark(side.hand, fingertips.lerp(wrist, 0.5f, new Vector3f()));
        mark(side.hip, at(0.1f * sign, 0, 0));
        mark(side.knee, knee);
        mark(side.ankle, ankle);
        mark(side.foot, toes);
        bone(BodyPart.TORSO, at(0.06f * sign, 0.43f, 0), at(0.05f * sign, 0.03f, 0), 0.11f);
        bone(BodyPart.of(side.upperArm), shoulder, elbow, 0.045f);
        bone(BodyPart.of(side.forearm), elbow, wrist, 0.035f);
        bone(BodyPart.of(side.palm), wrist, fingertips.lerp(wrist, 0.15f, new Vector3f()), 0.035f);
        bone(BodyPart.of(side.thigh), at(0.1f * sign, -0.15f, 0), knee, 0.07f);
        bone(BodyPart.of(side.shin), knee, ankle, 0.05f);
        bone(BodyPart.of(side.sole), at(0.13f * sign, -0.9f, 0.04f), toes, 0.04f);
    }

    private void mark(BodyJoint joint, Vector3fc place) {
        joints.put(joint, new Vector3f(hips).fma(size, place));
        mark(Joint.valueOf(joint.name()), place);
    }

    private void mark(Joint joint, Vector3fc place) {
        Vector3f pixel = project(place);
        landmarks.put(joint, new Landmark(pixel.x, pixel.y, 1));
    }

    /** The pixel and the depth. */
    private Vector3f project(Vector3fc place) {
        Vector3f point = new Vector3f(hips).fma(size, place);
        return at(
                CAMERA.cx() - CAMERA.fx() * point.x / point.z, CAMERA.cy() + CAMERA.fy() * point.y / point.z, -point.z);
    }

    private void bone(BodyPart part, Vector3fc from, Vector3fc to, float radius) {
        for (int ball = 0; ball <= 20; ball++) {
            Vector3f center = project(from.lerp(to, ball / 20f, new Vector3f()));
            float reach = radius * size * CAMERA.fx() / center.z;
            for (int y = (int) Math.max(0, center.y - reach); y < Math.min(CAMERA.height(), center.y + reach); y++) {
                for (int x = (int) Math.max(0, center.x - reach); x < Math.min(CAMERA.width(), center.x + reach); x++) {
                    float off = Vector2f.length(x - center.x, y - center.y) / reach;
                    if (off < 1) {
                        float depth = center.z - radius * size * (float) Math.sqrt(1 - off * off);
                        draw(alone, y * CAMERA.width() + x, depth, part.code());
                    }
                }
            }
        }
    }

    private static void draw(DepthFrame frame, int pixel, float depth, byte part) {
        if (depth > 0 && (frame.depth()[pixel] == 0 || depth < frame.depth()[pixel])) {
            frame.depth()[pixel] = depth;
            frame.parts()[pixel] = part;
        }
    }

    /** An avatar whose parts are all still unknown. */
    static DepthFrame together(double time, StickFigure... people) {
        DepthFrame frame = new DepthFrame(CAMERA).setParts(new byte[CAMERA.pixelCount()]);
        for (StickFigure person : people) {
            for (int pixel = 0; pixel < CAMERA.pixelCount(); pixel++) {
                draw(frame, pixel, person.alone.depth()[pixel], (byte) 0);
            }
        }
        return frame.setParts(null).setTime(time);
    }

    /** The share of their pixels that a frame gives to the skeleton with an id. */
    double shareOf(int id, DepthFrame frame) {
        int[] own = IntStream.range(0, CAMERA.pixelCount())
                .filter(pixel -> alone.depth()[pixel] > 0 && alone.depth()[pixel] == frame.depth()[pixel])
                .toArray();
        return IntStream.of(own)
                        .filter(pixel -> frame.owners()[pixel] > 0
                                && frame.skeletons()
                                                .get(frame.owners()[pixel] - 1)
                                                .id()
                                        == id)
                        .count()
                / (double) own.length;
    }

    /** The share of the pixels of one of their parts that a frame gives a name. */
    double share(BodyPart truth, BodyPart name, DepthFrame frame) {
        int all = 0;
        int named = 0;
        for (int pixel = 0; pixel < CAMERA.pixelCount(); pixel++) {
            if (alone.parts()[pixel] == truth.code()) {
                all++;
                named += frame.parts()[pixel] == name.code() ? 1 : 0;
            }
        }
        return (double) named / all;
    }

    @Override
    public float likelihood(int x, int y) {
        int pixel = y * CAMERA.width() + x;
        return pixel >= 0 && pixel < CAMERA.pixelCount() && alone.depth()[pixel] > 0 ? 1 : 0;
    }

    @Override
    public Map<Joint, Landmark> landmarks() {
        return landmarks;
    }
}
