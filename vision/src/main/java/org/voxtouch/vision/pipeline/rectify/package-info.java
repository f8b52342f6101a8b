/**
 * Turns two real cameras into two ideal ones, side by side, so that a point lies on the same row in both images.
 * Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.rectify;

import org.jspecify.annotations.NullMarked;
