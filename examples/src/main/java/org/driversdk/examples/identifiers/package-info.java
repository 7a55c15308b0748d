/** The guidelines' annex on persistent identifiers. */
@NullMarked
package org.driversdk.examples.identifiers;

import org.jspecify.annotations.NullMarked;
