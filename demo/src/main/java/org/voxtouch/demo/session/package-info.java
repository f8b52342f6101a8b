/**
 * The frame loop: reads the input, plays the game, and hands out events and pictures. It runs on a thread of its own,
 * and knows nothing of windows.
 */
@NullMarked
package org.voxtouch.demo.session;

import org.jspecify.annotations.NullMarked;
