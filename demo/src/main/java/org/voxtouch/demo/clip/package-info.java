/**
 * Writes what is drawn as an MP4 or a GIF.
 */
@NullMarked
package org.voxtouch.demo.clip;

import org.jspecify.annotations.NullMarked;
