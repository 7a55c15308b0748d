/**
 * Not API: escaping for reports. It is too little to put a JSON or template library on a platform's
 * class path for.
 */
@NullMarked
package org.driversdk.validate.internal;

import org.jspecify.annotations.NullMarked;
