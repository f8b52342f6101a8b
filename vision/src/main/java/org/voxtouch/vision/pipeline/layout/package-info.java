/**
 * Finds where the play is: the floor, which way is up, the volume, and whether the depth shows a room at all.
 * It works on a few frames, mostly before the first is played.
 */
@NullMarked
package org.voxtouch.vision.pipeline.layout;

import org.jspecify.annotations.NullMarked;
