/** The avatar as triangles and a texture, for any renderer. Triangles are large where the body is flat, and small at its edges. */
@NullMarked
package org.voxtouch.engine.mesh;

import org.jspecify.annotations.NullMarked;
