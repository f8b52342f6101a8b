/**
 * Passes buffers between threads. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.handoff;

import org.jspecify.annotations.NullMarked;
