/** Matches far people a second time, by colour and within their outline. It mends what the census got wrong on limbs. */
@NullMarked
package org.voxtouch.vision.pipeline.people.rematch;

import org.jspecify.annotations.NullMarked;
