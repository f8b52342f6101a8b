/**
 * Sorts a room's points into groups by their shape, and fits a plane, a cylinder or a B-spline to each. All is done on the
 * camera's grid and in nearness, 1 / depth, where a plane is linear and a sensor's noise is about even.
 */
@NullMarked
package org.voxtouch.vision.pipeline.room.fit;

import org.jspecify.annotations.NullMarked;
