/**
 * The avatar's surface as few triangles: large where the body is flat, small at its edges.
 */
@NullMarked
package org.voxtouch.demo.mesh;

import org.jspecify.annotations.NullMarked;
