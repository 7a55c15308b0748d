/** MARCXML as a plug-in. As a module, it cannot be compiled against anything but the public API. */
module org.driversdk.examples.marc {
  requires static org.jspecify;
  requires org.driversdk.validate;
}
