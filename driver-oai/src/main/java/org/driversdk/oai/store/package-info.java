/**
 * Datestamps and deletions for a platform that keeps none. Start with {@link
 * org.driversdk.oai.store.RecordStore}.
 */
@NullMarked
package org.driversdk.oai.store;

import org.jspecify.annotations.NullMarked;
