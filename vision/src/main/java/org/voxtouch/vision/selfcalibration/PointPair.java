package org.voxtouch.vision.selfcalibration;

import org.joml.Vector2dc;

/** One point of the scene, as a pixel in each camera's own picture. */
record PointPair(Vector2dc left, Vector2dc right) {}
