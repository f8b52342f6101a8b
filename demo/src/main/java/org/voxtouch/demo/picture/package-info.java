/**
 * All that is drawn of one frame, copied out of the game so that drawing never holds the game up.
 */
@NullMarked
package org.voxtouch.demo.picture;

import org.jspecify.annotations.NullMarked;
