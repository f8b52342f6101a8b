/**
 * The streams of a media file, frame by frame in any order, through FFmpeg. Internal.
 */
@NullMarked
package org.voxtouch.vision.video;

import org.jspecify.annotations.NullMarked;
