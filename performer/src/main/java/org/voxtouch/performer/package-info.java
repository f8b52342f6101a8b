/**
 * A simulated person in a simulated room, seen by two simulated webcams, so that a game runs with no camera and no
 * download. Start at {@link org.voxtouch.performer.Performers}.
 */
@NullMarked
package org.voxtouch.performer;

import org.jspecify.annotations.NullMarked;
