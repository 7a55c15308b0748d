package org.driversdk.normalize.internal.name;

import java.util.List;

/** A name's words, sorted into given names and family name. Particles are still among them. */
record NameSides(List<Word> given, List<Word> family) {}
