/**
 * Turns a depth frame into the avatar's surface: cleaned depth, one surfel for each occupied leaf, patches of
 * surfels, and connected components. Internal; everything here is refilled each frame without allocating.
 */
@NullMarked
package org.voxtouch.engine.surface;

import org.jspecify.annotations.NullMarked;
