/** The last stage of a frame: which pixels are people, which of those may play, and then how their bodies move. */
@NullMarked
package org.voxtouch.vision.pipeline.people;

import org.jspecify.annotations.NullMarked;
