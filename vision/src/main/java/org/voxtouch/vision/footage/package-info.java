/**
 * Stereo input from files: two videos, two folders of pictures, or one of either with both views side by side.
 */
@NullMarked
package org.voxtouch.vision.footage;

import org.jspecify.annotations.NullMarked;
