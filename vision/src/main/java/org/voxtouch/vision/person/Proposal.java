package org.voxtouch.vision.person;

/**
 * A place in a picture where the depth shows something of a person's size, in that picture's pixels.
 *
 * @param x of its middle
 * @param top its highest row
 * @param height which may reach below the picture
 */
public record Proposal(float x, float top, float height) {}
