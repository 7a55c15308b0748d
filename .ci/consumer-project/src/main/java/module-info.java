/** A user's module. */
module consumer {
  requires org.driversdk.didl;
  requires org.driversdk.normalize;
  requires org.driversdk.validate;
  requires jdk.httpserver;
}
