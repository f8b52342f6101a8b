/**
 * Follows the surface from frame to frame: how each patch has moved, and how sure that is. Internal.
 */
@NullMarked
package org.voxtouch.engine.tracking;

import org.jspecify.annotations.NullMarked;
