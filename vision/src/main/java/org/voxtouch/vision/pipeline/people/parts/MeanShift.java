package org.voxtouch.vision.pipeline.people.parts;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Tells how far the points in a ball have moved between two frames. Where the depth is not to be trusted, a guess stands. */
record MeanShift(DepthGrid from, DepthGrid to) {
    /** Each step falls short, which would add up over unsighted frames: so they go on until under a millimetre. */
    private static final int MAX_STEPS = 10;

    private static final float SETTLED = 0.001f;

    /** A ball whose content grows or shrinks more, or moves faster in metres a second, has slid to something else. */
    private static final float MAX_GROWTH = 1.5f;

    private static final float MAX_SPEED = 3;

    Vector3f of(Vector3fc center, float radius, Vector3fc guess) {
        return across(new Vector3f(), center, radius, guess);
    }

    /** Without any motion along a unit axis. */
    Vector3f across(Vector3fc axis, Vector3fc center, float radius, Vector3fc guess) {
        Vector3f before = new Vector3f(center);
        Vector3f shift = new Vector3f(guess);
        Vector3f next = new Vector3f();
        int pixelsBefore = from.centroid(before, radius);
        int pixelsAfter = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            pixelsAfter = to.centroid(center.add(shift, next), radius);
            next.sub(before).fma(-next.dot(axis), axis);
            boolean settled = next.distance(shift) < SETTLED;
            shift.set(next);
            if (settled || pixelsAfter == 0) {
                break;
            }
        }
        boolean sameSize = pixelsAfter < MAX_GROWTH * pixelsBefore && pixelsBefore < MAX_GROWTH * pixelsAfter;
        boolean possible = shift.distance(guess) < MAX_SPEED * (to.time() - from.time());
        return sameSize && possible ? shift : shift.set(guess);
    }
}
