package org.voxtouch.demo.remote;

/** A packet or message that is ignored. There may be thousands a second, so it has no stack trace. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    final Fault fault;

    Refusal(Fault fault, String reason) {
        super(reason, null, false, false);
        this.fault = fault;
    }
}
