/** A user's module. */
module consumer {
  requires org.driversdk.platforms;
  requires org.driversdk.validate;
  requires jdk.httpserver;
}
