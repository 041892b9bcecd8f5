/** Wendroff at any number of digits. */
module org.wendroff.apfloat {
    requires transitive org.wendroff.domain;
    requires transitive org.apfloat;
    requires static org.jspecify;

    exports org.wendroff.apfloat;

    provides org.wendroff.port.BackendProvider with
            org.wendroff.apfloat.internal.ApfloatProvider;
}
