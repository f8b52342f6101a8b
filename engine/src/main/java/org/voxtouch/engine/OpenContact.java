package org.voxtouch.engine;

/** A contact between its begin and its end. */
final class OpenContact {
    final ContactEvent begin;

    /** The person's id now. It differs from the begin's after people merged or parted during the contact. */
    int person;

    OpenContact(ContactEvent begin) {
        this.begin = begin;
        this.person = begin.person();
    }
}
