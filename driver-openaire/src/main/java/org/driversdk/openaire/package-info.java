/** Writes and reads oai_openaire. Start with {@link org.driversdk.openaire.OpenAire}. */
@NullMarked
package org.driversdk.openaire;

import org.jspecify.annotations.NullMarked;
