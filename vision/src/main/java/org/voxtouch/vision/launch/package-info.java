/** Starts a game with the Java options that stereo needs. It is one line in <code>main</code>. */
@NullMarked
package org.voxtouch.vision.launch;

import org.jspecify.annotations.NullMarked;
