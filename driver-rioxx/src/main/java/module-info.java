/** The format and the rules of RIOXX 3. They use only the public API of the other modules. */
module org.driversdk.rioxx {
  requires static org.jspecify;
  requires transitive org.driversdk.validate;

  exports org.driversdk.rioxx;

  provides org.driversdk.oai.format.RecordFormat with
      org.driversdk.rioxx.internal.RioxxFormat;
  provides org.driversdk.oai.format.RecordReader with
      org.driversdk.rioxx.internal.RioxxReader;
  provides org.driversdk.validate.RuleSetProvider with
      org.driversdk.rioxx.internal.RioxxRules;
}
