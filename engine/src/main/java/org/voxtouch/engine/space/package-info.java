/**
 * Where things are: the cube in which contacts are found, and the camera's place in the world. Units are metres; axes
 * are right-handed with y up.
 */
@NullMarked
package org.voxtouch.engine.space;

import org.jspecify.annotations.NullMarked;
