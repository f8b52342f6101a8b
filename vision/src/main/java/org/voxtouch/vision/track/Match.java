package org.voxtouch.vision.track;

/**
 * Where a patch was found.
 *
 * @param x and {@code y}: its upper left corner, in pixels of the plane that was searched
 * @param rowError the likely error of y, which is large for a faint patch or a steep edge
 */
public record Match(float x, float y, float correlation, float rowError) {}
