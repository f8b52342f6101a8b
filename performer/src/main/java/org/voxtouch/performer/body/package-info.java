/** The performer's limbs and clothes, and how they move. */
@NullMarked
package org.voxtouch.performer.body;

import org.jspecify.annotations.NullMarked;
