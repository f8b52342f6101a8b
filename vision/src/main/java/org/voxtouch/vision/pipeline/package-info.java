/**
 * Takes a frame through the stages, each of which has a package below: {@code read}, {@code rectify}, {@code align},
 * {@code stereo}, {@code sensor} and {@code people}. {@code FrameStages} shows their order. None of it is API.
 */
@NullMarked
package org.voxtouch.vision.pipeline;

import org.jspecify.annotations.NullMarked;
