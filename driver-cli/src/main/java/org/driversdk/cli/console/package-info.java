/** Arguments, standard streams, messages and progress. */
@NullMarked
package org.driversdk.cli.console;

import org.jspecify.annotations.NullMarked;
