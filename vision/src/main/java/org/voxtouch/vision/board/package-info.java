/**
 * Calibrates a rig from views of a chessboard, on files or live. It needs {@code org.boofcv:boofcv-recognition} on the class
 * path, which finds the corners and does the mathematics.
 */
@NullMarked
package org.voxtouch.vision.board;

import org.jspecify.annotations.NullMarked;
