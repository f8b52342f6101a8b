/**
 * The inner loops of stereo matching, once with the Vector API and once as a plain twin that gives the same bytes,
 * and the threads that run them. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.stereo.kernel;

import org.jspecify.annotations.NullMarked;
