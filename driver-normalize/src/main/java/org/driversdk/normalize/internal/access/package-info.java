/** The steps that read what a record says about access and licences. */
@NullMarked
package org.driversdk.normalize.internal.access;

import org.jspecify.annotations.NullMarked;
