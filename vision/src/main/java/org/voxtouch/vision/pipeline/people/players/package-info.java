/**
 * Keeps, of all the people who were found, those who stand in the play area and are among the nearest. It tells them apart
 * from above, where people who overlap in the picture do not.
 */
@NullMarked
package org.voxtouch.vision.pipeline.people.players;

import org.jspecify.annotations.NullMarked;
