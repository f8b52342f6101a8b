/** A frame's skeletons, placed in the world, in buffers that are filled again for each frame. Internal. */
@NullMarked
package org.voxtouch.engine.armature;

import org.jspecify.annotations.NullMarked;
