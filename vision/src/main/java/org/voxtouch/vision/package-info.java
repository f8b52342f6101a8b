/**
 * Depth frames of a person, from cameras or from files. Start at {@link org.voxtouch.vision.AvatarSource}.
 */
@NullMarked
package org.voxtouch.vision;

import org.jspecify.annotations.NullMarked;
