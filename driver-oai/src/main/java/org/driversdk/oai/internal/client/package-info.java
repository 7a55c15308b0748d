/** Gets single responses from a repository. */
@NullMarked
package org.driversdk.oai.internal.client;

import org.jspecify.annotations.NullMarked;
