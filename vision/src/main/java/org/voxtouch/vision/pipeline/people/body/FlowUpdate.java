package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;

/** Takes a person from one frame to the next, by the flow of the skin round each joint. */
final class FlowUpdate {
    /** Further apart than this, in metres, two places are no evidence of one limb. */
    private static final float LONGEST_SEARCH = 0.3f;

    /** A hand that was seen, and now matches worse than this, may be anywhere. */
    private static final float DOUBTFUL_MATCH = 0.48f;

    private final PatchFlow flow = new PatchFlow();

    /** Returns the state in the later image. */
    BodyState advance(BodyState earlier, BodyImage before, BodyImage now) {
        float seconds = (float) (now.time - before.time);
        BodyState person = earlier.copy();
        List<Capsule> capsules = BodyShape.whole(earlier);
        for (Segment segment : Segment.ALL) {
            PatchFlow.Shift shift = measure(segment, earlier, capsules, before, now);
            BodyJoint parent = segment.parent();
            for (BodyJoint joint : segment.joints()) {
                if (shift == null) {
                    Vector3fc carrier = parent == null ? new Vector3f() : person.filter(parent).velocity;
                    MotionModel.coast(person.filter(joint), carrier, segment.kind(), seconds);
                } else {
                    MotionModel.move(person.filter(joint), shift, segment.kind(), now, seconds);
                    person.joint(joint).match = 1 - shift.cost();
                }
            }
        }
        for (Side side : Side.BOTH) {
            person.isInDoubt |= earlier.joint(side.hand).confidence > 0.5f
                    && before.pixelAt(earlier.position(side.hand)) >= 0
                    && person.joint(side.hand).match < DOUBTFUL_MATCH;
        }
        person.derive();
        return person;
    }

    private PatchFlow.@Nullable Shift measure(
            Segment segment, BodyState earlier, List<Capsule> capsules, BodyImage before, BodyImage now) {
        float seconds = (float) (now.time - before.time);
        Vector3f center = segment.center(earlier);
        float radius = segment.kind().radius * earlier.scale();
        List<Capsule> own = new ArrayList<>();
        List<Capsule> others = new ArrayList<>();
        for (Capsule capsule : BodyShape.near(capsules, center, 2 * radius)) {
            (segment.bones().contains(capsule.bone) ? own : others).add(capsule);
        }
        if (own.isEmpty()) {
            return null;
        }
        Vector3f expected = earlier.filter(segment.joints().get(0)).velocity.mul(seconds, new Vector3f());
        float reach = Math.min(LONGEST_SEARCH, segment.kind().jolt * MotionModel.span(seconds));
        return flow.measure(before, now, center, radius, own, others, expected, reach);
    }
}
