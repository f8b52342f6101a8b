/**
 * What a run writes besides pictures: events as JSON lines and over OSC, a recording, and a report of its timing.
 */
@NullMarked
package org.voxtouch.demo.output;

import org.jspecify.annotations.NullMarked;
