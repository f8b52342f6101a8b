/** What a performance is made of: the routine, the scenery, and the faults of the cameras. */
@NullMarked
package org.voxtouch.performer.script;

import org.jspecify.annotations.NullMarked;
