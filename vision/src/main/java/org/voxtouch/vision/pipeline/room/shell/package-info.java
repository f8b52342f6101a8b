/**
 * Trims groups to their loops, joins them into shells, closes holes and makes meshes. Loops run along the sides of the
 * grid's cells, and a corner of the grid has the number of the cell whose top left it is.
 */
@NullMarked
package org.voxtouch.vision.pipeline.room.shell;

import org.jspecify.annotations.NullMarked;
