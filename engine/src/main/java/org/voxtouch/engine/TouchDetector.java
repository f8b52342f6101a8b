package org.voxtouch.engine;

import org.joml.Vector3f;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Footprint;
import org.voxtouch.engine.contact.Impact;
import org.voxtouch.engine.contact.Place;
import org.voxtouch.engine.contact.PlaceSearch;
import org.voxtouch.engine.contact.Probe;
import org.voxtouch.engine.contact.Proximity;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.contact.SkinSearch;
import org.voxtouch.engine.contact.Sweep;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Pool;

/**
 * Decides when touches begin and end. One begins at the first overlap that is more than noise, with no delay. It ends once the gap has been wider
 * than the release gap for three camera frames, or at once when that cannot be noise: it is far wider, or the skin keeps drawing away.
 */
final class TouchDetector {
    private static final int RELEASE_FRAMES = 3;

    /** In release gaps. */
    private static final float CLEARLY_APART = 2.5f;

    /** An end tells the nearest skin of its place if that is this close, and otherwise repeats the begin's. */
    private static final float END_SEARCH_METRES = 0.15f;

    /** Skin whose motion is not known yet may be drawing back this fast, in metres a second. */
    private static final float UNSEEN_RETREAT = 5;

    /** Skin that is slower than this, in metres a second, must overlap a resting body by more than it trembles. */
    private static final float DELIBERATE = 0.7f;

    /** That is so many deviations of the noise beyond what a good sensor has, and never more than the last. */
    private static final float FLICKER_DEVIATIONS = 3.5f;

    private static final float GOOD_NOISE_METRES = 0.002f;
    private static final float DEEPEST_FLICKER_METRES = 0.025f;

    private final Avatar avatar;
    private final float releaseGap;
    private final PlaceSearch search;
    private final Proximity proximity;
    private final SkinSearch skin;
    private final PlaceMatcher matcher = new PlaceMatcher();
    private final Pool<Place> places = new Pool<>(Place::new);
    private final Footprint footprint = new Footprint();
    private final Impact impact = new Impact();
    private final Probe probe = new Probe();
    private final Bounds region = new Bounds();
    private final SkinPoint found = new SkinPoint();
    private int nextId = 1;

    TouchDetector(Avatar avatar, float releaseGap) {
        this.avatar = avatar;
        this.releaseGap = releaseGap;
        search = new PlaceSearch(avatar);
        proximity = new Proximity(avatar);
        skin = new SkinSearch(avatar);
    }

    /** The widest gap across which a touch is held. */
    float widestGap() {
        return CLEARLY_APART * releaseGap;
    }

    /** Adds a body's touch events to the step. Touches that end stay in the body's list, with their end set. */
    void detect(Body body, Sweep sweep, long filter, Step step) {
        search.find(sweep, filter, releaseGap, places);
        if (places.size() == 0 && body.touches.isEmpty()) {
            return;
        }
        Indices taken = matcher.match(body.touches, places);
        for (int i = 0; i < body.touches.size(); i++) {
            review(body.touches.get(i), sweep, filter, step);
        }
        for (int i = 0; i < places.size() && !step.paused; i++) {
            if (!taken.contains(i)) {
                lookForBegin(body, places.get(i), sweep, filter, step);
            }
        }
    }

    private void review(OpenTouch touch, Sweep sweep, long filter, Step step) {
        Place place = touch.place;
        touch.beganAt = -1;
        touch.reach.set(place == null ? touch.footprint : place.reach);
        if (place != null && place.isResting()) {
            rest(touch, place);
            return;
        }
        touch.framesApart += step.hasFrame ? 1 : 0;
        Footprint near = findNear(touch, sweep.place(1, probe), filter);
        // Only a frame tells that the skin is far off: a noisy one's velocity would carry it there too.
        float guessed = near.isEmpty() ? 0 : avatar.carriedMetres(near.nearestPatch());
        if (near.gap() - guessed > widestGap()
                || touch.framesApart >= RELEASE_FRAMES
                || (near.gap() > releaseGap && proximity.isRetreating(probe, near))) {
            end(touch, probe, near, step);
        } else if (place != null) {
            touch.footprint.set(place.reach);
        }
    }

    private static void rest(OpenTouch touch, Place place) {
        touch.footprint.set(place.footprint);
        touch.person = place.person;
        touch.part = place.part;
        touch.framesApart = 0;
    }

    private void lookForBegin(Body body, Place place, Sweep sweep, long filter, Step step) {
        if (!search.firstTouch(sweep, place, filter, impact).isFound()) {
            return;
        }
        float onward = skin.describe(sweep, impact, filter, found);
        float penetration = Math.max(0, found.penetration + onward);
        // Where the frame has only corrected the skin's place, the overlap was with a guess.
        boolean corrected = step.hasFrame && !body.isFresh() && impact.moment == 0 && place.gap > 0 && onward <= 0;
        boolean premature =
                !body.isFresh() && place.gap <= 0 && penetration < UNSEEN_RETREAT * avatar.heldFor(impact.patch());
        if (corrected || premature || (!body.isFresh() && sweep.isStill() && isFlicker(place, impact, found))) {
            return;
        }
        TouchEvent begin = new TouchEvent(
                ContactEvent.Type.BEGIN,
                nextId++,
                body,
                found.person,
                found.part,
                step.timeOf(impact.moment),
                new Vector3f(found.point),
                new Vector3f(found.normal),
                penetration,
                new Vector3f(found.velocity));
        step.touches.add(begin);
        OpenTouch touch = new OpenTouch(begin, impact.moment);
        body.touches.add(touch);
        touch.reach.set(place.reach);
        if (place.isResting()) {
            rest(touch, place);
        } else {
            end(touch, probe, findNear(touch, sweep.place(1, probe), filter), step);
        }
    }

    private boolean isFlicker(Place place, Impact first, SkinPoint at) {
        float tremble = FLICKER_DEVIATIONS * (avatar.noiseOf(first.patch()) - GOOD_NOISE_METRES);
        return at.velocity.length() < DELIBERATE && Math.max(0, -place.gap) < Math.min(DEEPEST_FLICKER_METRES, tremble);
    }

    /** The skin of a touch's place that is nearest to a probe. */
    private Footprint findNear(OpenTouch touch, Probe placed, long filter) {
        region.set(touch.reach).widen(PlaceMatcher.SAME_METRES + widestGap());
        return proximity.find(placed, 1, filter, region, Math.max(END_SEARCH_METRES, widestGap()), footprint);
    }

    private void end(OpenTouch touch, Probe placed, Footprint near, Step step) {
        TouchEvent begin = touch.begin;
        if (near.isEmpty()) {
            found.point.set(begin.point());
            found.normal.set(begin.normal());
            found.velocity.set(begin.avatarVelocity());
        } else {
            skin.describe(placed, near, found);
        }
        touch.end = new TouchEvent(
                ContactEvent.Type.END,
                begin.touch(),
                begin.body(),
                begin.person(),
                begin.part(),
                step.endTime,
                new Vector3f(found.point),
                new Vector3f(found.normal),
                0,
                new Vector3f(found.velocity));
        step.touches.add(touch.end);
    }
}
