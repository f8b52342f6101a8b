/**
 * The streams of a media file, frame by frame in any order, through FFmpeg. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.read.video;

import org.jspecify.annotations.NullMarked;
