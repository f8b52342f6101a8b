/**
 * Tracks a skeleton for each person, and says whose each pixel is. A Kalman filter for each joint takes three kinds of
 * measurement: the flow of the picture, the avatar's depth, and a person model's landmarks, which come late.
 */
@NullMarked
package org.voxtouch.vision.pipeline.people.body;

import org.jspecify.annotations.NullMarked;
