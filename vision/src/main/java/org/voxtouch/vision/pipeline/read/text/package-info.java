/**
 * Reads text files as people save them, and JSON, YAML and XML into one kind of tree whose errors name the line.
 * Internal.
 */
@NullMarked
package org.voxtouch.vision.pipeline.read.text;

import org.jspecify.annotations.NullMarked;
