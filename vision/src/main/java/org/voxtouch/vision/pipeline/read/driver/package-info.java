/**
 * A thread-safe webcam-capture driver over openpnp-capture, which can choose MJPEG and lock the exposure. Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.read.driver;

import org.jspecify.annotations.NullMarked;
