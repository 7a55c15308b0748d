/** The formats that only the command line writes. */
@NullMarked
package org.driversdk.cli.output;

import org.jspecify.annotations.NullMarked;
