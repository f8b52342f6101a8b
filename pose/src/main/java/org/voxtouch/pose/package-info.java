/**
 * Finds people with MediaPipe Pose. One network detects them; another, given a crop round one of them, returns their
 * landmarks, their mask and the crop to take from the next picture.
 */
@NullMarked
package org.voxtouch.pose;

import org.jspecify.annotations.NullMarked;
