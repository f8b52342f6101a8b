/**
 * A person's joints and bones. A tracker puts {@link org.voxtouch.engine.skeleton.Skeleton}s into each depth frame, and
 * a world gives them back in its own space.
 */
@NullMarked
package org.voxtouch.engine.skeleton;

import org.jspecify.annotations.NullMarked;
