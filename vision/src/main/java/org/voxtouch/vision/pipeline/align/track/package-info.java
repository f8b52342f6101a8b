/**
 * Finds where a small patch of one picture lies in another: in the same camera's picture before, which gives the optical
 * flow, or in the other camera's, without trusting the calibration or the timing. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.align.track;

import org.jspecify.annotations.NullMarked;
