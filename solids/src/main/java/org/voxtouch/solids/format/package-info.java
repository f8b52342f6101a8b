/**
 * The bytes of mesh and solid files. Internal; a fault in a file is an IOException that says what it is.
 */
@NullMarked
package org.voxtouch.solids.format;

import org.jspecify.annotations.NullMarked;
