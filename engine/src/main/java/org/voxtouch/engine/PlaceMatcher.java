package org.voxtouch.engine;

import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.contact.Place;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Pool;

/** Shares the places that a body has in a step out among its open touches, the closest pair first. */
final class PlaceMatcher {
    /** A place continues a touch if, at either end of the step, it is this close to where that was. */
    static final float SAME_METRES = 0.05f;

    /** A piece that noise has broken off a touch lies this close to the rest. */
    private static final float SPLINTER_METRES = 0.08f;

    private final Indices taken = new Indices();
    private final Vector3f center = new Vector3f();
    private final Vector3f otherCenter = new Vector3f();

    /** Sets each touch's place, or none, and returns the indices of the places that belong to a touch. */
    Indices match(List<OpenTouch> touches, Pool<Place> places) {
        taken.clear();
        for (int i = 0; i < touches.size(); i++) {
            touches.get(i).place = null;
        }
        boolean paired = true;
        while (paired) {
            paired = pairClosest(touches, places);
        }
        for (int i = 0; i < touches.size(); i++) {
            absorbSplinters(touches.get(i), places);
        }
        return taken;
    }

    private boolean pairClosest(List<OpenTouch> touches, Pool<Place> places) {
        OpenTouch bestTouch = null;
        int bestPlace = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < touches.size(); i++) {
            for (int k = 0; k < places.size() && touches.get(i).place == null; k++) {
                float difference = taken.contains(k) ? least : difference(touches.get(i), places.get(k));
                if (difference < least) {
                    least = difference;
                    bestTouch = touches.get(i);
                    bestPlace = k;
                }
            }
        }
        if (bestTouch != null) {
            bestTouch.place = places.get(bestPlace);
            taken.add(bestPlace);
        }
        return bestTouch != null;
    }

    /** In metres. Of two touches that have run together, the one that had a place of its own last keeps it. */
    private float difference(OpenTouch touch, Place place) {
        if (!touch.footprint.isWithin(place.reach, SAME_METRES)) {
            return Float.POSITIVE_INFINITY;
        }
        boolean otherSkin = touch.person != place.person || Place.areOtherHands(touch.part, place.part);
        return touch.footprint.distance(place.reach)
                + touch.footprint.center(center).distance(place.reach.center(otherCenter)) / 4
                + (otherSkin ? SAME_METRES : 0)
                + touch.framesApart * SAME_METRES / 4;
    }

    private void absorbSplinters(OpenTouch touch, Pool<Place> places) {
        Place own = touch.place;
        for (int k = 0; k < places.size() && own != null; k++) {
            Place other = places.get(k);
            if (!taken.contains(k)
                    && other.person == own.person
                    && !Place.areOtherHands(own.part, other.part)
                    && other.reach.isWithin(touch.footprint, 0)
                    && other.reach.isWithin(own.reach, SPLINTER_METRES)) {
                own.add(other);
                taken.add(k);
            }
        }
    }
}
