/** The triangles of props, with normals to shade them by, and the avatar's as a file. */
@NullMarked
package org.voxtouch.demo.mesh;

import org.jspecify.annotations.NullMarked;
