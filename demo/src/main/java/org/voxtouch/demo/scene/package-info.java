/**
 * The built-in scenes, one small class each, and scenes read from JSON files.
 */
@NullMarked
package org.voxtouch.demo.scene;

import org.jspecify.annotations.NullMarked;
