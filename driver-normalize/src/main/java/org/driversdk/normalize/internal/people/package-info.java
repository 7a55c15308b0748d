/** The steps that read the persons and organisations of a record. */
@NullMarked
package org.driversdk.normalize.internal.people;

import org.jspecify.annotations.NullMarked;
