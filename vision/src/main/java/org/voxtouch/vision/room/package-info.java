/**
 * What is known of the place that the cameras watch. All of it is in the camera's own space.
 */
@NullMarked
package org.voxtouch.vision.room;

import org.jspecify.annotations.NullMarked;
