/**
 * The real room as trimmed surfaces, to collide with and to draw. Start at {@link
 * org.voxtouch.vision.surface.RoomSurfaces#of}. All of it is in the camera's own space.
 */
@NullMarked
package org.voxtouch.vision.surface;

import org.jspecify.annotations.NullMarked;
