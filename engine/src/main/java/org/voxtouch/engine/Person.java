package org.voxtouch.engine;

import org.joml.Vector3fc;

/**
 * Someone in the latest frame. Without skeletons, people who touch each other count as one until they part. Of a
 * skeleton whose skin is all hidden, the centre and the bounds are those of the joints.
 *
 * @param id from 1; it stays while the person is in view and through an absence of four seconds, and is never reused
 * @param center the middle of the surface that is seen
 * @param min the lower corner of the bounds of that surface
 * @param max their upper corner
 */
public record Person(int id, Vector3fc center, Vector3fc min, Vector3fc max) {}
