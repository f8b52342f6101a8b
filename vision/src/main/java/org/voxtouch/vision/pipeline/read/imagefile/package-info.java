/**
 * Pictures and depth maps on disk, and folders of them. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.read.imagefile;

import org.jspecify.annotations.NullMarked;
