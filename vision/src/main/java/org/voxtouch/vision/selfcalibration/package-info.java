/** Calibrates two cameras without a board, from the corners of the room and one known length of the player. */
@NullMarked
package org.voxtouch.vision.selfcalibration;

import org.jspecify.annotations.NullMarked;
