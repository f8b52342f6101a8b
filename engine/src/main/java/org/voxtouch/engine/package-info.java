/**
 * The world that a game steps and reads: bodies, their contacts with the avatar, and queries. Start at {@link
 * org.voxtouch.engine.World}.
 */
@NullMarked
package org.voxtouch.engine;

import org.jspecify.annotations.NullMarked;
