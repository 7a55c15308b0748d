/**
 * Immutable values. {@link org.driversdk.model.DublinCore} is a record as found; {@link
 * org.driversdk.model.Publication} and {@link org.driversdk.model.CompoundObject} comply by
 * construction.
 */
@NullMarked
package org.driversdk.model;

import org.jspecify.annotations.NullMarked;
