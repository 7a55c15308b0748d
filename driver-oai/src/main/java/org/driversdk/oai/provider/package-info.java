/**
 * An OAI-PMH provider. A platform implements {@link org.driversdk.oai.provider.RecordSource} and
 * builds an {@link org.driversdk.oai.provider.OaiProvider}.
 */
@NullMarked
package org.driversdk.oai.provider;

import org.jspecify.annotations.NullMarked;
