/**
 * Makes two views that can be matched: of one moment, in the right order, and with level rows. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.align;

import org.jspecify.annotations.NullMarked;
