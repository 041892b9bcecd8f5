/** Jacobi and CMV matrices from two or more spectra. Start at {@link org.wendroff.Solver}. */
module org.wendroff.domain {
    requires static org.jspecify;

    exports org.wendroff;
    exports org.wendroff.expression;
    exports org.wendroff.port;
    exports org.wendroff.port.kernel;
    exports org.wendroff.problem;
    exports org.wendroff.result;
    exports org.wendroff.rule;
    exports org.wendroff.spectrum;
    exports org.wendroff.value;
    exports org.wendroff.internal.digits to
            org.wendroff.doubles,
            org.wendroff.apfloat;
    exports org.wendroff.internal.precision to
            org.wendroff.apfloat;

    provides org.wendroff.port.BackendProvider with
            org.wendroff.internal.context.ExactProvider;
}
