/** Puts the body, the room and two webcams together. Its true geometry serves the tests. */
@NullMarked
package org.voxtouch.performer.simulation;

import org.jspecify.annotations.NullMarked;
