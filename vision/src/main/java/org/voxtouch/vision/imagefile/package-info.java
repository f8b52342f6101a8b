/**
 * Pictures and depth maps on disk, and folders of them. Internal.
 */
@NullMarked
package org.voxtouch.vision.imagefile;

import org.jspecify.annotations.NullMarked;
