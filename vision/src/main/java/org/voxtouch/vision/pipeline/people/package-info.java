/** The last stage of a frame: which pixels are a person's, and then which part of the body each is. */
@NullMarked
package org.voxtouch.vision.pipeline.people;

import org.jspecify.annotations.NullMarked;
