/**
 * What the benchmarks and their peers work on, and the files through which they share it.
 */
@NullMarked
package org.voxtouch.bench.input;

import org.jspecify.annotations.NullMarked;
