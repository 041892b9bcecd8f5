package org.wendroff.io;

/** A row of either table of a problem's keys. */
public sealed interface KeyRow permits Setting, MemberKind {
    /** Returns the form of the value. */
    Form form();

    /** Returns the flag and its help. */
    Option option();

    /** Returns the key in a file. */
    default String key() {
        return option().key();
    }
}
