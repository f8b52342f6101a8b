/**
 * Thin owners of OpenGL 3.3 objects, and of the context that they live in. All of it is for the main thread.
 */
@NullMarked
package org.voxtouch.demo.gl;

import org.jspecify.annotations.NullMarked;
