/** Sorts a surface's connected components into people, and keeps their ids from frame to frame. Internal. */
@NullMarked
package org.voxtouch.engine.people;

import org.jspecify.annotations.NullMarked;
