/**
 * Writes and reads oai_openaire and DataCite. Start with {@link org.driversdk.openaire.OpenAire} or
 * {@link org.driversdk.openaire.DataCite}.
 */
@NullMarked
package org.driversdk.openaire;

import org.jspecify.annotations.NullMarked;
