package org.voxtouch.vision.calibration;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.StereoRig;

/**
 * What a calibration's files hold.
 *
 * @param rigs by name, the usual one first, with the translation in the files' own unit
 * @param unit that unit, if the files or their format fix it
 * @param modelOpen whether the lenses have four terms that could as well be a fisheye's
 */
record Reading(Map<String, StereoRig> rigs, @Nullable LengthUnit unit, boolean modelOpen) {}
