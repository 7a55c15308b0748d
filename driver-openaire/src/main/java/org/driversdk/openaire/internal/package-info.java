/** Reads and writes the elements that OpenAIRE shares with DataCite. */
@NullMarked
package org.driversdk.openaire.internal;

import org.jspecify.annotations.NullMarked;
