package org.voxtouch.demo.performer;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** What the performer does: steps in from the side, then again and again reaches forwards, holds an arm out, and swats. */
final class Choreography {
    static final float DISTANCE_METRES = 2.1f;

    private static final float ENTRY_SECONDS = 1.6f;
    private static final float ROUND_SECONDS = 6.4f;
    private static final float ENTRY_METRES = 1.6f;
    private static final float STEP_METRES = 0.53f;
    private static final float HIP_HEIGHT = 0.93f;

    /** Seconds into a round, and the wrist's place from the hips: out to its own side, up, forwards. */
    private static final float[][] REACHING_ARM = {
        {0, 0.25f, -0.05f, 0.05f},
        {0.8f, 0.27f, 0.47f, 0.52f},
        {1.3f, 0.33f, 0.5f, 0.5f},
        {1.9f, 0.5f, 0.3f, 0.25f},
        {2.4f, 0.72f, 0.5f, 0.06f},
        {3.6f, 0.72f, 0.52f, 0.06f},
        {4.3f, 0.3f, 0.02f, 0.15f},
        {5.3f, 0.27f, -0.02f, 0.1f},
        {5.75f, 0.5f, 0.85f, 0.2f},
        {ROUND_SECONDS, 0.25f, -0.05f, 0.05f}
    };

    private static final float[][] SWATTING_ARM = {
        {0, 0.25f, -0.05f, 0.05f},
        {1.4f, 0.27f, -0.03f, 0.08f},
        {2.4f, 0.72f, 0.5f, 0.06f},
        {3.5f, 0.72f, 0.52f, 0.06f},
        {4.1f, 0.58f, 0.78f, 0.16f},
        {4.25f, 0.6f, 0.78f, 0.16f},
        {4.55f, 0.1f, 0.35f, 0.5f},
        {5.1f, 0.45f, 0.1f, 0.28f},
        {5.4f, 0.52f, 0.85f, 0.22f},
        {ROUND_SECONDS, 0.25f, -0.05f, 0.05f}
    };

    private Choreography() {}

    static Pose at(double seconds) {
        float entered = Math.min(1, (float) seconds / ENTRY_SECONDS);
        float toGo = ENTRY_METRES * (1 - entered) * (1 - entered * entered * 0.999f);
        float yaw = 1.25f * ease(toGo / 0.6f);
        float round = (float) (Math.max(0, seconds - ENTRY_SECONDS) % ROUND_SECONDS);
        float sway = 0.07f
                * (float) Math.sin(4 * Math.PI * round / ROUND_SECONDS)
                * ease(round)
                * ease(ROUND_SECONDS - round);
        float stride = (float) Math.sin(Math.PI * toGo / STEP_METRES) * ease(toGo / 0.3f);
        Vector3f hips =
                new Vector3f(sway - toGo, Room.FLOOR_Y + HIP_HEIGHT - 0.025f * stride * stride, -DISTANCE_METRES);
        List<Vector3fc> wrists = new ArrayList<>();
        List<Vector3fc> ankles = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            wrists.add(keyed(side < 0 ? REACHING_ARM : SWATTING_ARM, round)
                    .mul(side, 1, 1)
                    .add(0, 0, -0.17f * side * stride)
                    .rotateY(yaw)
                    .add(hips));
            float lift =
                    0.08f * Math.max(0, -side * (float) Math.cos(Math.PI * toGo / STEP_METRES)) * ease(toGo / 0.3f);
            ankles.add(new Vector3f(0.13f * side, 0, 0.25f * side * stride)
                    .rotateY(yaw)
                    .add(-toGo, Room.FLOOR_Y + 0.08f + lift, -DISTANCE_METRES));
        }
        return new Pose(hips, yaw, wrists, ankles);
    }

    private static Vector3f keyed(float[][] keys, float seconds) {
        int next = 1;
        while (next < keys.length - 1 && keys[next][0] < seconds) {
            next++;
        }
        float[] from = keys[next - 1];
        float[] to = keys[next];
        return new Vector3f(from[1], from[2], from[3])
                .lerp(new Vector3f(to[1], to[2], to[3]), ease((seconds - from[0]) / (to[0] - from[0])));
    }

    private static float ease(float share) {
        float clamped = Math.max(0, Math.min(1, share));
        return clamped * clamped * (3 - 2 * clamped);
    }
}
