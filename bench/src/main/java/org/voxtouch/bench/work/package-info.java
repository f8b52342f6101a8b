/**
 * The timed work, ours and that of the peers that run in Java.
 */
@NullMarked
package org.voxtouch.bench.work;

import org.jspecify.annotations.NullMarked;
