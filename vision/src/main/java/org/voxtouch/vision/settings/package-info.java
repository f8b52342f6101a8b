/**
 * The choices that shape how a person is seen.
 */
@NullMarked
package org.voxtouch.vision.settings;

import org.jspecify.annotations.NullMarked;
