/**
 * Follows the surface from frame to frame: who is who, and how each patch has moved. Internal.
 */
@NullMarked
package org.voxtouch.engine.tracking;

import org.jspecify.annotations.NullMarked;
