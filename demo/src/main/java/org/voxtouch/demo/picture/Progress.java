package org.voxtouch.demo.picture;

/** Where a replay stands. */
public record Progress(long frame, long frameCount, boolean paused, double speed, boolean looping) {}
