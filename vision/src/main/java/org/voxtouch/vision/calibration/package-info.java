/**
 * Reads the calibration files that people already have, told apart by their content.
 */
@NullMarked
package org.voxtouch.vision.calibration;

import org.jspecify.annotations.NullMarked;
