/** Needed on the module path alone. */
module org.wendroff.examples.embedding {
    requires org.wendroff.apfloat;
    requires org.wendroff.doubles;
}
