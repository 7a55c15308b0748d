/** The tables of a record store. */
@NullMarked
package org.driversdk.oai.internal.store;

import org.jspecify.annotations.NullMarked;
