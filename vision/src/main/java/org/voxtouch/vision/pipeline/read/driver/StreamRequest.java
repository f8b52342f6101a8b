package org.voxtouch.vision.pipeline.read.driver;

import org.voxtouch.vision.input.Notices;

/**
 * What is asked of a camera besides its size.
 *
 * @param label what notices call it
 * @param holdExposure false leaves exposure and white balance as they are
 */
public record StreamRequest(String label, boolean holdExposure, Notices notices) {}
