/** A small part of MARC 21, written, read and checked from a jar of its own. */
@NullMarked
package org.driversdk.examples.marc;

import org.jspecify.annotations.NullMarked;
