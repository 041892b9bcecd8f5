package org.wendroff.io.plot;

/** The colours. The four hues stay apart for readers with any common colour blindness. */
enum Ink {
    SPECTRUM("#0072b2"),
    LEADING("#d55e00"),
    SHARED("#009e73"),
    FAULT("#b5179e"),
    TEXT("#000000"),
    MUTED("#6b6b6b"),
    GUIDE("#d4d4d4"),
    BAND("#e9f1f8"),
    OTHER_BAND("#fdf3e4"),
    THIRD_BAND("#e8f4ec"),
    RANGE("#bcd9ec"),
    FAULT_AREA("#f8e1f4"),
    PAPER("#ffffff");

    private final String hex;

    Ink(String hex) {
        this.hex = hex;
    }

    @Override
    public String toString() {
        return hex;
    }
}
