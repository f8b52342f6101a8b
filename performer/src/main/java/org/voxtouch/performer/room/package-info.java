/** The room that the performer acts in, and the materials of all that is seen. */
@NullMarked
package org.voxtouch.performer.room;

import org.jspecify.annotations.NullMarked;
