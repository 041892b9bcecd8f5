package org.wendroff.io.read;

import java.util.Locale;

/** What a part of a file is. Text with a digit in it has one of these roles, or the file is refused. */
enum Role {
    /** Numbers, or attempts at them. A column of this role is passed over only if another one was asked for. */
    VALUES,
    TITLE,
    COMMENT,
    /** What a program prints around its values: a prompt, a name, a size. */
    DISPLAY,
    /** The number of values or rows that follow. */
    COUNT,
    HEADER,
    /** Numbers that count the rows. */
    INDEX,
    LABEL,
    UNIT,
    UNCERTAINTY,
    /** A footnote's mark, or a sign that a value is approximate. */
    MARK,
    /** What fills a column up to the length of the others. */
    PADDING,
    /** A total, a mean or the like under the values. */
    SUMMARY,
    FOOTER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
