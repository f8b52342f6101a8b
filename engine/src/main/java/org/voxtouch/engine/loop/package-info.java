/**
 * A game loop with a fixed step. Its clock can be replaced, so that tests and offline runs do not wait.
 */
@NullMarked
package org.voxtouch.engine.loop;

import org.jspecify.annotations.NullMarked;
