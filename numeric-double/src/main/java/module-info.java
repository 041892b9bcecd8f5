/** Wendroff in double precision. */
module org.wendroff.doubles {
    requires transitive org.wendroff.domain;
    requires transitive ejml.core;
    requires ejml.ddense;
    requires static org.jspecify;

    exports org.wendroff.doubles;

    provides org.wendroff.port.BackendProvider with
            org.wendroff.doubles.internal.DoubleProvider;
}
