/** Takes pictures of the room and the body by tracing rays, and spoils them as a webcam does. */
@NullMarked
package org.voxtouch.performer.webcam;

import org.jspecify.annotations.NullMarked;
