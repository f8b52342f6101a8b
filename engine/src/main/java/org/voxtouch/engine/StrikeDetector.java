package org.voxtouch.engine;

import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.contact.PairSearch;
import org.voxtouch.engine.contact.Sweep;

/** Decides when a held body begins and ceases to touch other bodies: at the first overlap, and beyond the release gap. */
final class StrikeDetector {
    private final float releaseGap;
    private final PairSearch search = new PairSearch();
    private final Sweep sweep = new Sweep();
    private final Sweep otherSweep = new Sweep();

    StrikeDetector(float releaseGap) {
        this.releaseGap = releaseGap;
    }

    /** Adds a body's strike events to the step. The paths of all bodies must be complete. */
    void detect(Body body, List<Body> bodies, Step step) {
        Attachment attachment = body.attachment;
        if (attachment == null && body.strikes.isEmpty()) {
            return;
        }
        sweep.set(body.shape(), body.path);
        for (int i = 0; i < bodies.size() && attachment != null && body.isActive() && !step.paused; i++) {
            Body other = bodies.get(i);
            if (other != body && other.isActive() && !isStriking(body, other)) {
                lookForBegin(body, attachment, other, step);
            }
        }
        for (int i = body.strikes.size() - 1; i >= 0; i--) {
            if (!lasts(body.strikes.get(i))) {
                step.strikes.add(endOf(body.strikes.remove(i), step.endTime));
            }
        }
    }

    private static boolean isStriking(Body body, Body other) {
        for (int i = 0; i < body.strikes.size(); i++) {
            if (body.strikes.get(i).other() == other) {
                return true;
            }
        }
        return false;
    }

    private void lookForBegin(Body body, Attachment attachment, Body other, Step step) {
        float moment = search.firstTouch(sweep, otherSweep.set(other.shape(), other.path));
        if (moment <= 1) {
            // The joints' velocities are steadier than the path, in which each frame's correction falls into one step.
            Vector3f velocity = attachment.velocityAt(search.point(), moment, new Vector3f());
            StrikeEvent begin = new StrikeEvent(
                    ContactEvent.Type.BEGIN,
                    body,
                    other,
                    attachment.person,
                    step.timeOf(moment),
                    new Vector3f(search.point()),
                    new Vector3f(search.normal()),
                    velocity);
            body.strikes.add(begin);
            step.strikes.add(begin);
        }
    }

    private boolean lasts(StrikeEvent begin) {
        Body body = begin.body();
        Body other = begin.other();
        return body.attachment != null
                && body.attachment.person == begin.person()
                && body.isActive()
                && other.isActive()
                && search.endsWithin(sweep, otherSweep.set(other.shape(), other.path), releaseGap);
    }

    private static StrikeEvent endOf(StrikeEvent begin, double time) {
        return new StrikeEvent(
                ContactEvent.Type.END,
                begin.body(),
                begin.other(),
                begin.person(),
                time,
                begin.point(),
                begin.normal(),
                begin.velocity());
    }
}
