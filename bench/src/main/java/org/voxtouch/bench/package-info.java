/**
 * Runs the benchmarks beside their peers, checks that the answers agree, and prints the figures.
 */
@NullMarked
package org.voxtouch.bench;

import org.jspecify.annotations.NullMarked;
