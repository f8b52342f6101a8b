/**
 * The forms that a body can have. Each is a signed distance function, and so is one of your own.
 */
@NullMarked
package org.voxtouch.engine.shape;

import org.jspecify.annotations.NullMarked;
