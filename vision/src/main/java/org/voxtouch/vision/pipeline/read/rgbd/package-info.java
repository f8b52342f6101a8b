/**
 * The files that depth cameras record to, with their own lenses, scale and times: RealSense bags and Azure Kinect videos.
 * Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.read.rgbd;

import org.jspecify.annotations.NullMarked;
