/**
 * The main thread's side of a run: the window with its keys and mouse, and the pictures and clips that are saved.
 */
@NullMarked
package org.voxtouch.demo.window;

import org.jspecify.annotations.NullMarked;
