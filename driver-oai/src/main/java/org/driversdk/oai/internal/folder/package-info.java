/** The local copy of a repository. */
@NullMarked
package org.driversdk.oai.internal.folder;

import org.jspecify.annotations.NullMarked;
