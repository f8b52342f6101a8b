/**
 * Calibrates a rig from pictures of a chessboard. BoofCV finds the corners and does the mathematics. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.rectify.board;

import org.jspecify.annotations.NullMarked;
