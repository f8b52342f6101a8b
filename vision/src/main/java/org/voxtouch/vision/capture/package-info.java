/**
 * Live cameras, through webcam-capture. They need {@code com.github.sarxos:webcam-capture} and {@code
 * org.openpnp:openpnp-capture-java} on the class path; a driver set with {@code Webcam.setDriver} takes the place of
 * ours.
 */
@NullMarked
package org.voxtouch.vision.capture;

import org.jspecify.annotations.NullMarked;
