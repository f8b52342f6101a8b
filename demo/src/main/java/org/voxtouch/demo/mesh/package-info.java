/**
 * The avatar's surface as few triangles: large where the body is flat, small at its edges. Also the
 * triangles of props, with normals to shade them by.
 */
@NullMarked
package org.voxtouch.demo.mesh;

import org.jspecify.annotations.NullMarked;
