/** Objects that another program adds, moves and removes by OSC. Packets are read on a thread of their own, so no frame waits for one. */
@NullMarked
package org.voxtouch.demo.remote;

import org.jspecify.annotations.NullMarked;
