package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Filter;
import org.voxtouch.engine.contact.Footprint;
import org.voxtouch.engine.contact.Manifold;
import org.voxtouch.engine.contact.Probe;
import org.voxtouch.engine.contact.Proximity;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.contact.Sweep;
import org.voxtouch.engine.surface.Pool;

/** A world's bodies. It moves them through a step, and has their touches, contacts and strikes detected. */
final class Bodies {
    /** A body that was let go is clear of its holder at this gap, which a frame's noise does not close again. */
    private static final float CLEAR_METRES = 0.05f;

    private final Avatar avatar;
    private final TouchDetector touchDetector;
    private final ContactDetector contactDetector;
    private final StrikeDetector strikeDetector;
    private final Proximity proximity;
    private final Manifold manifold;
    private final Sweep sweep = new Sweep();
    private final Probe probe = new Probe();
    private final Footprint footprint = new Footprint();
    private final Pool<SkinPoint> points = new Pool<>(SkinPoint::new);
    private final List<Body> bodies = new ArrayList<>();

    Bodies(Avatar avatar, float releaseGap) {
        this.avatar = avatar;
        touchDetector = new TouchDetector(avatar, releaseGap);
        contactDetector = new ContactDetector(avatar, releaseGap);
        strikeDetector = new StrikeDetector(releaseGap);
        proximity = new Proximity(avatar);
        manifold = new Manifold(avatar);
    }

    void add(Body body) {
        bodies.add(body);
    }

    List<Body> present() {
        return bodies.stream().filter(body -> !body.removed).toList();
    }

    /** The avatar must have made the step already. */
    void step(Step step) {
        for (int i = 0; i < bodies.size(); i++) {
            if (!bodies.get(i).removed) {
                bodies.get(i).advance(step);
            }
        }
        for (int i = 0; i < bodies.size(); i++) {
            detect(bodies.get(i), step);
            strikeDetector.detect(bodies.get(i), bodies, step);
        }
        int kept = 0;
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            if (body.formerHolder != 0 && isClearOf(body, body.formerHolder)) {
                body.formerHolder = 0;
            }
            body.finishStep();
            if (!body.removed) {
                bodies.set(kept++, body);
            }
        }
        while (bodies.size() > kept) {
            bodies.remove(bodies.size() - 1);
        }
    }

    private boolean isClearOf(Body body, int person) {
        long filter = Filter.of(avatar.crowd().bitHolding(person), Filter.ALL);
        probe.set(body.shape(), body.position(), body.rotation());
        return proximity.find(probe, filter, CLEAR_METRES, footprint).isEmpty();
    }

    private void detect(Body body, Step step) {
        if (body.touches.isEmpty() && !avatar.isNear(body.position(), body.sweptRadius())) {
            return;
        }
        sweep.set(body.shape(), body.path);
        // A body that has just arrived was not there while the avatar moved.
        if (!body.isFresh()) {
            sweep.withMovingSkin();
        }
        body.feel(avatar.crowd());
        long filter = body.filter();
        touchDetector.detect(body, sweep, filter, step);
        contactDetector.detect(body, sweep, filter, step);
    }

    /** Refills a list with the points of all open contacts. */
    Contacts contacts(Contacts dest) {
        dest.clear();
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            for (int k = 0, done = 0; k < body.contacts.size(); k++) {
                int person = avatar.crowd().bitOf(body.contacts.get(k).person) & ~done;
                done |= person;
                probe.set(body.shape(), body.position(), body.rotation());
                long filter = Filter.narrowed(body.filter(), person);
                manifold.find(probe, proximity.find(probe, filter, touchDetector.widestGap(), footprint), points);
                for (int point = 0; point < points.size(); point++) {
                    dest.append(body, points.get(point));
                }
            }
        }
        return dest;
    }
}
