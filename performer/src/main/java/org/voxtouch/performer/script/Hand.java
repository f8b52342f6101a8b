package org.voxtouch.performer.script;

import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;

/**
 * A hand of the performer at one moment, in the world.
 *
 * @param position the middle of the palm, 2 cm under its skin
 * @param velocity metres a second
 */
public record Hand(BodyPart part, double seconds, Vector3fc position, Vector3fc velocity) {}
