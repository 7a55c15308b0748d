/** The driver command: a thin shell over the library. */
@NullMarked
package org.driversdk.cli;

import org.jspecify.annotations.NullMarked;
