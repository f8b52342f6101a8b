/**
 * Tells the avatar from the room: by range, by the floor, and by what the empty room looks like and how far it is.
 * Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.people.segment;

import org.jspecify.annotations.NullMarked;
