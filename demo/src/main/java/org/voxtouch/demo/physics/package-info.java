/**
 * Rigid-body dynamics by ode4j, fed with the engine's contacts. The engine only detects; this package makes things
 * fall and fly.
 */
@NullMarked
package org.voxtouch.demo.physics;

import org.jspecify.annotations.NullMarked;
