/** Beside the frames: surfaces are fitted to the learned room, and then trimmed and joined into shells. */
@NullMarked
package org.voxtouch.vision.pipeline.room;

import org.jspecify.annotations.NullMarked;
