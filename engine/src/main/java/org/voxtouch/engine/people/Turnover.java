package org.voxtouch.engine.people;

/** Hears who comes and who goes, by their ids. */
public interface Turnover {
    void enter(int person);

    void leave(int person);
}
