package org.voxtouch.demo.picture;

import org.joml.Vector3fc;

/**
 * A recent touch, which spreads over the avatar's skin.
 *
 * @param age from 0 to 1
 */
public record Ripple(Vector3fc point, float age, int color) {}
