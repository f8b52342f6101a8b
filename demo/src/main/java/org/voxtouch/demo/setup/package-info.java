/** Takes a user from two cameras to a calibration, by keys in a window or by flags. It draws through a small interface, and knows no OpenGL. */
@NullMarked
package org.voxtouch.demo.setup;

import org.jspecify.annotations.NullMarked;
