/**
 * An octree in flat arrays, filled by Morton code and tested recursively. It is public for those who bring their own
 * points.
 */
@NullMarked
package org.voxtouch.engine.octree;

import org.jspecify.annotations.NullMarked;
