/**
 * Semi-global matching on a census cost: from a rectified pair to a filtered sub-pixel disparity map. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.stereo;

import org.jspecify.annotations.NullMarked;
