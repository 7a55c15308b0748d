package org.driversdk.model;

/** The ways to write a person's name, shown for John H. de Smit Jr. */
public enum NameStyle {
  /** The guidelines' form: {@code Smit Jr., J.H. (John) de}. */
  DRIVER,
  /** An APA 7 reference: {@code de Smit, J. H., Jr.} */
  APA,
  /** The publishers' form: {@code Smit, John H. de, Jr.} */
  FAMILY_GIVEN
}
