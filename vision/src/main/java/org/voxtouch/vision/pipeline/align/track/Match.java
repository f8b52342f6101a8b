package org.voxtouch.vision.pipeline.align.track;

/**
 * Where a patch was found.
 *
 * @param x and {@code y}: its upper left corner, in pixels of the plane that was searched
 * @param columnError and {@code rowError}: the likely errors of x and y, which are large in a faint patch and along an edge
 */
public record Match(float x, float y, float correlation, float columnError, float rowError) {}
