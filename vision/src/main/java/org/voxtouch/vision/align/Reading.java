package org.voxtouch.vision.align;

/**
 * A measurement of how much later one camera's picture is than the other's.
 *
 * @param error its likely error, in frames, unless it is wrong altogether
 */
record Reading(double frames, double error) {
    Reading times(double factor) {
        return new Reading(factor * frames, Math.abs(factor) * error);
    }
}
