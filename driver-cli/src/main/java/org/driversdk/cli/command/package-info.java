/** The commands and their options. */
@NullMarked
package org.driversdk.cli.command;

import org.jspecify.annotations.NullMarked;
