/**
 * Stereo by itself, without finding people: what rectifying makes of a rig, and the disparity of a rectified pair.
 */
@NullMarked
package org.voxtouch.vision.stereo;

import org.jspecify.annotations.NullMarked;
