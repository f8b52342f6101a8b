/** Says why a native library does not load on this system. It finds out beforehand where a load would crash the process. */
@NullMarked
package org.voxtouch.vision.pipeline.read.natives;

import org.jspecify.annotations.NullMarked;
