/**
 * Pictures in memory, as cameras and videos deliver them.
 */
@NullMarked
package org.voxtouch.vision.image;

import org.jspecify.annotations.NullMarked;
