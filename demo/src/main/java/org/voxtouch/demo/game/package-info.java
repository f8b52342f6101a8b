/**
 * A world with named, coloured objects in it, their physics, and the scene that sets them up and keeps score.
 */
@NullMarked
package org.voxtouch.demo.game;

import org.jspecify.annotations.NullMarked;
