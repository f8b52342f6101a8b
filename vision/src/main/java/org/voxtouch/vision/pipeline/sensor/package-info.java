/**
 * The first and the last stage of a frame: from the input to cells, and from the cells that are avatar back to pixels.
 * There is one sensor for two cameras, and one for input that is depth already.
 */
@NullMarked
package org.voxtouch.vision.pipeline.sensor;

import org.jspecify.annotations.NullMarked;
