/**
 * Tells people from the room, cell by cell, against a background that is learned all the time. {@code PeopleFinder} has the
 * steps in order, and docs/people.md explains them.
 */
@NullMarked
package org.voxtouch.vision.pipeline.people.segment;

import org.jspecify.annotations.NullMarked;
