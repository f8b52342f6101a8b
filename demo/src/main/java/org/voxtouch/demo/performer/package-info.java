/**
 * A simulated person in a simulated room, seen by two simulated webcams, so that Voxtouch runs with no camera and no
 * download. Its true geometry serves the tests.
 */
@NullMarked
package org.voxtouch.demo.performer;

import org.jspecify.annotations.NullMarked;
