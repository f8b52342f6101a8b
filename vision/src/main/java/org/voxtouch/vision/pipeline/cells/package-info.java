/**
 * The coarse grid on which people are found, one frame of depth and colour on it, and the noise of each kind of sensor.
 * Every stage after the sensor reads these.
 */
@NullMarked
package org.voxtouch.vision.pipeline.cells;

import org.jspecify.annotations.NullMarked;
