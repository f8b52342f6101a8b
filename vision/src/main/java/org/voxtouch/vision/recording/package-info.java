/**
 * Depth sequences on disk: opening the folders that people already have, and writing our own.
 */
@NullMarked
package org.voxtouch.vision.recording;

import org.jspecify.annotations.NullMarked;
