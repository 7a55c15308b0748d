/** The server behind driver serve. */
@NullMarked
package org.driversdk.cli.serve;

import org.jspecify.annotations.NullMarked;
