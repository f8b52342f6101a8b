/**
 * Solids: objects of any shape that the avatar collides with like any other. Make one from a picture, a mesh or the
 * avatar itself.
 */
@NullMarked
package org.voxtouch.solids;

import org.jspecify.annotations.NullMarked;
