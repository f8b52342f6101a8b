package org.voxtouch.engine;

/**
 * Someone came or went. Every {@code ENTER} is followed by one {@code LEAVE} with the same person. An event never changes.
 *
 * @param person the {@link Person#id()}
 * @param time seconds on the world's {@linkplain World#time() clock}
 */
public record PersonEvent(Type type, int person, double time) {
    /** Whether the person comes or goes. */
    public enum Type {
        /** They are among the {@linkplain AvatarQueries#people() people} for the first time. */
        ENTER,
        /** Their id is given up: they have been missing for four seconds, or the source has stalled. */
        LEAVE
    }
}
