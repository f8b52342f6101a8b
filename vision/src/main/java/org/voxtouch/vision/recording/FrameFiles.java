package org.voxtouch.vision.recording;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files of one frame.
 *
 * @param time as the folder states it; NaN if it does not
 */
record FrameFiles(Path depth, @Nullable Path color, double time) {}
