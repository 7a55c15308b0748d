/** Reads the names of persons and organisations. */
@NullMarked
package org.driversdk.normalize.internal.name;

import org.jspecify.annotations.NullMarked;
