/**
 * The geometry of real cameras: lenses and pairs of them. As in calibration files, a camera's own x runs right, y
 * down and z forwards.
 */
@NullMarked
package org.voxtouch.vision.camera;

import org.jspecify.annotations.NullMarked;
