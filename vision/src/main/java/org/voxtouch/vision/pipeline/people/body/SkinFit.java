package org.voxtouch.vision.pipeline.people.body;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/**
 * Corrects a person's joints by the skin that is assigned to them: one step of ICP between the samples and the capsules.
 * It gives each joint its distance, and centres the limbs in their outlines.
 */
@SuppressWarnings("EnumOrdinal") // The sums are in arrays, as every sample adds to them.
final class SkinFit {
    /** Samples further than this from their capsule, in metres, are not taken for its skin. */
    static final float SKIN_METRES = 0.1f;

    /** A joint is fully seen if this much skin is its own, in square metres. */
    private static final float SEEN_AREA = 0.005f;

    /** By how much clothes and build make a body differ from its capsules, in metres: in depth, and in the picture. */
    private static final float DEPTH_ERROR = 0.025f;

    private static final float CENTRING_ERROR = 0.04f;

    private static final int JOINTS = BodyState.JOINTS.size();

    /** For each joint, sums over its skin, weighted by area. */
    private final float[] areas = new float[JOINTS];

    private final float[] deeper = new float[JOINTS];
    private final float[] limbAreas = new float[JOINTS];
    private final Vector3f[] aside = new Vector3f[JOINTS];
    private final Vector3f offset = new Vector3f();
    private final Vector3f ray = new Vector3f();

    SkinFit() {
        Arrays.setAll(aside, i -> new Vector3f());
    }

    /** Also sets the joints' supports. The hands have a measurement of their own. */
    void correct(BodyState person, Samples samples, Assignment assignment) {
        Arrays.fill(areas, 0);
        Arrays.fill(deeper, 0);
        Arrays.fill(limbAreas, 0);
        Arrays.stream(aside).forEach(Vector3f::zero);
        for (int i = 0; i < samples.count; i++) {
            if (assignment.gaps[i] < SKIN_METRES && assignment.owner(i).id == person.id) {
                add(assignment.capsule(i), samples, i, 1 - Math.max(0, assignment.gaps[i]) / SKIN_METRES);
            }
        }
        for (BodyJoint joint : BodyState.FILTERED) {
            if (joint != BodyJoint.LEFT_HAND && joint != BodyJoint.RIGHT_HAND) {
                correct(person, joint);
            }
        }
    }

    private void add(Capsule capsule, Samples samples, int i, float weight) {
        samples.point(i, offset).normalize(ray);
        float share = capsule.share(offset.x, offset.y, offset.z);
        offset.sub(capsule.from).fma(-share, capsule.line);
        float along = offset.dot(ray);
        offset.fma(-along, ray);
        float bulge = (float) Math.sqrt(Math.max(0, capsule.radius * capsule.radius - offset.lengthSquared()));
        boolean isRound = capsule.bone != Bone.SPINE;
        add(capsule.first.ordinal(), (1 - share) * weight * samples.areas[i], along + bulge, isRound);
        add(capsule.second.ordinal(), share * weight * samples.areas[i], along + bulge, isRound);
    }

    private void add(int joint, float area, float depthResidual, boolean isRound) {
        areas[joint] += area;
        deeper[joint] += area * depthResidual;
        if (isRound) {
            limbAreas[joint] += area;
            aside[joint].fma(area, offset);
        }
    }

    private void correct(BodyState person, BodyJoint joint) {
        int i = joint.ordinal();
        float seen = SEEN_AREA * person.scale() * person.scale();
        person.joint(joint).support = Math.min(1, areas[i] / seen);
        if (areas[i] == 0) {
            return;
        }
        JointFilter filter = person.filter(joint);
        Sightline line = Sightline.at(filter.position);
        float depth = deeper[i] / areas[i];
        if (limbAreas[i] == areas[i]) {
            Vector3f found = new Vector3f(filter.position).fma(depth, line.away());
            filter.measurePosition(line.away(), found, DEPTH_ERROR / person.joint(joint).support);
        } else {
            // The trunk's skin is in view only where no arm is, so its mean changes while nothing moves.
            filter.correctPosition(line.away(), depth, DEPTH_ERROR / person.joint(joint).support);
        }
        if (limbAreas[i] > 0) {
            // The trunk's share of a shoulder or a hip says that it is centred already.
            aside[i].div(areas[i]);
            float error = CENTRING_ERROR * areas[i] / limbAreas[i] / person.joint(joint).support;
            filter.correctPosition(line.right(), aside[i].dot(line.right()), error);
            filter.correctPosition(line.up(), aside[i].dot(line.up()), error);
        }
    }
}
