/**
 * Triangles: their tests against boxes and rays, their boundaries, the octree-R over them, and their voxelising.
 * Internal.
 */
@NullMarked
package org.voxtouch.solids.geometry;

import org.jspecify.annotations.NullMarked;
