/**
 * The one seam between seeing and colliding. Cameras, recordings and games all hand the engine a {@link
 * org.voxtouch.engine.depth.DepthFrame}.
 */
@NullMarked
package org.voxtouch.engine.depth;

import org.jspecify.annotations.NullMarked;
