/** The writer, the reader and the rules. Not API. */
@NullMarked
package org.driversdk.rioxx.internal;

import org.jspecify.annotations.NullMarked;
