/**
 * Runs the stages of a frame in order, for stereo images or for recorded depth, and learns the room that they need.
 * Internal.
 */
@NullMarked
package org.voxtouch.vision.sensor;

import org.jspecify.annotations.NullMarked;
