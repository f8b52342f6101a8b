/** The first stage of a frame: pictures, depth and text come from devices and files. Each package below reads one kind. */
@NullMarked
package org.voxtouch.vision.pipeline.read;

import org.jspecify.annotations.NullMarked;
